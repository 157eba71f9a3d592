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
('1', 'b8b4ac41-69b9-4bb3-9c9a-40e0aa5462a1', 'WAREHOUSE_TERMS_SET', '1', '1798004928758', 'a451792c-5f7b-471c-88a7-87f2f495b20b', '{"warehouses":[{"warehouseId":"main","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":86400000},{"warehouseId":"annex","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":null}]}', NULL, ''),
('2', 'b1272b5d-0208-4307-9b2a-2290c5834c93', 'ALL_STOCK_REVIEWED', '1', '1798004928902', 'd451612d-d3c6-4669-98d9-03119783ba41', '{"termsPosition":1}', NULL, ''),
('3', 'd009d9ab-e0c6-406c-93d9-c4cc53fc7daa', 'PRODUCT_REPORTED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas"}', NULL, 'rooibos'),
('4', 'b3f956e6-70f1-4159-b9e3-0580b6796bba', 'STOCK_COUNTED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"rooibos","warehouseId":"main","itemId":"rooibos","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0}}]}', NULL, 'rooibos'),
('5', '0dbf49e7-ebef-4459-a9e1-e8b5681aaaa1', 'PRODUCT_REPORTED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas"}', NULL, 'oolong'),
('6', '1b0c8861-add5-41b9-8f92-6ec01554fe94', 'STOCK_COUNTED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"oolong","warehouseId":"main","itemId":"oolong","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0}}]}', NULL, 'oolong'),
('7', '3eeeb98f-15c0-48fe-b0d8-030ba701ede8', 'PRODUCT_REPORTED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"assam","sku":"assam","name":"assam","category":"Teas"}', NULL, 'assam'),
('8', '31fa01df-2242-41bc-86f8-218b9f806800', 'STOCK_COUNTED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":60,"expiresAtMs":1805780912125,"scope":"whole","time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0}},{"batchId":"A-2","quantity":40,"expiresAtMs":1832564912125,"scope":"whole","time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('9', '2ea5df6d-0bc4-491e-93db-7c3dc9b3742e', 'PRODUCT_REPORTED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots"}', NULL, 'kettle'),
('10', 'df02c66f-6e83-4538-a39e-92da44343100', 'STOCK_COUNTED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('11', '5972ca1e-5a98-4920-908d-a5e1741893fd', 'PRODUCT_REPORTED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas"}', NULL, 'sencha'),
('12', 'efc0ca94-4820-4ced-81f2-480d28dcd0cf', 'STOCK_COUNTED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"sencha","warehouseId":"main","itemId":"sencha","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0}}]}', NULL, 'sencha'),
('13', '916dee21-e25c-47dd-b275-70fee873712d', 'AVAILABILITY_CHANGED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('14', 'd524b400-6953-4aa7-be6d-688af5a97e13', 'AVAILABILITY_CHANGED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"oolong","available":20}', NULL, 'oolong'),
('15', '2426788e-9ddf-4b21-bd03-0cc88dea7f06', 'NEXT_EXPIRY_SET', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"assam","atMs":1805780912125}', NULL, 'assam'),
('16', '15ddde24-de54-457b-a4dd-af0487b47bc2', 'AVAILABILITY_CHANGED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"assam","available":100}', NULL, 'assam'),
('17', '9f6b1380-f05c-4d3f-ab8d-456e41681030', 'AVAILABILITY_CHANGED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('18', '3eb35060-babc-4d8e-a929-eb2f18e99984', 'AVAILABILITY_CHANGED', '1', '1798004929507', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"productId":"sencha","available":20}', NULL, 'sencha'),
('19', '505a1c5c-37aa-4d3c-84b3-da6cc5bc1933', 'SNAPSHOT_APPLIED', '1', '1798004929559', '38f92b66-b4f7-4600-a020-1fc3f2583799', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0}}', NULL, ''),
('20', 'f3e68cb5-b022-4540-be7f-a49a4512ff42', 'SNAPSHOT_APPLIED', '1', '1798004930548', '28e9046d-9d0c-4acd-aa45-961cca20d17a', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798004930527,"latestMs":1798004930534,"receivedAtMs":1798004930534,"warehouse":{"earliestMs":1798004930528,"latestMs":1798004930528},"clockWentBackAtMs":0}}', NULL, ''),
('21', '0f9926ef-c5be-4af7-aa8d-0e9c3fa1c089', 'PRODUCT_REPORTED', '1', '1798004930852', '30d8324d-0cff-45a9-ae8f-f5bdb672a690', '{"productId":"caddy","sku":"caddy","name":"caddy","category":null}', NULL, 'caddy'),
('22', '7783a5f2-76ff-4c7c-9c19-75d66a02ec08', 'STOCK_COUNTED', '1', '1798004930852', '30d8324d-0cff-45a9-ae8f-f5bdb672a690', '{"productId":"caddy","warehouseId":"annex","itemId":"caddy","batches":[{"batchId":null,"quantity":30,"expiresAtMs":null,"scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798004930630,"latestMs":1798004930630,"receivedAtMs":1798004930772,"warehouse":null,"clockWentBackAtMs":0}}]}', NULL, 'caddy'),
('23', '172e7418-916a-4f67-86ad-5f1b437ffcd4', 'SNAPSHOT_APPLIED', '1', '1798004930852', '1b94dee5-4b03-4fc9-b220-8f8430ca5c3f', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798004930630,"latestMs":1798004930630,"receivedAtMs":1798004930772,"warehouse":null,"clockWentBackAtMs":0}}', NULL, ''),
('24', '6be4458d-ad2d-401f-ab59-7e549b521ac4', 'AVAILABILITY_CHANGED', '1', '1798004930852', '1b94dee5-4b03-4fc9-b220-8f8430ca5c3f', '{"productId":"caddy","available":30}', NULL, 'caddy'),
('25', '6bf467fd-cc9d-4f36-9dbb-7bcb03ec088b', 'STAKE_OVERRIDDEN', '1', '1798004930984', '2e1b1c7d-1046-44b4-a8cf-2e24be3bc7ce', '{"productId":"assam","stakePercentage":80}', NULL, 'assam'),
('26', 'dce91613-f63e-4626-a43f-4567c00e00d9', 'AVAILABILITY_CHANGED', '1', '1798004930984', '2e1b1c7d-1046-44b4-a8cf-2e24be3bc7ce', '{"productId":"assam","available":80}', NULL, 'assam'),
('27', 'a5d6d7f1-c5ba-4843-b062-ff7e0d836399', 'STOCK_MOVED', '1', '1798004931056', '89244a61-b4f7-4e1f-8da5-9070179adc0f', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"adaa9980-7432-4aa0-b0ea-35a30b6042f2","from":"sellable","to":"damaged","quantity":3,"reason":"Dropped","by":"operator"}', NULL, 'assam'),
('28', 'bbcbecdc-96f6-411d-87cd-47d7905b37e7', 'AVAILABILITY_CHANGED', '1', '1798004931056', '89244a61-b4f7-4e1f-8da5-9070179adc0f', '{"productId":"assam","available":77}', NULL, 'assam'),
('29', '75c3218b-49f2-4981-952b-fd2a093e2f3f', 'STOCK_MOVED', '1', '1798004931119', '052d07ec-9fe6-48c2-ad0c-7c996f14c5e4', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"d96fc78d-b9b8-4195-8c2e-ad31f18c908d","from":"damaged","to":"writtenOff","quantity":1,"reason":"Dropped","by":"operator"}', NULL, 'assam'),
('30', '9fa6490f-55dc-4907-86c9-78b806d80075', 'NOTICE_COUNTED', '1', '1798004931165', 'f7b2b460-9ffe-4012-82de-d323f5f93c21', '{"productId":"kettle","warehouseId":"main","noticeId":"n-1","itemId":"kettle","expiresAtMs":null,"moment":{"earliestMs":0,"latestMs":1798004931156,"warehouse":{"atMs":1798004931131,"steadySinceMs":1798004930534,"fallbackMs":1798004931156}},"batchId":null,"quantityDelta":5}', NULL, 'kettle'),
('31', '30582d91-93f2-45be-b7ac-c7a06b7702d7', 'AVAILABILITY_CHANGED', '1', '1798004931165', 'f7b2b460-9ffe-4012-82de-d323f5f93c21', '{"productId":"kettle","available":25}', NULL, 'kettle'),
('32', 'e60517bd-074c-4d56-bac3-00acb81bf665', 'STOCK_COUNTED', '1', '1798004931236', '587c3780-2133-4026-9d8b-7b2e02a1b91d', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":59,"expiresAtMs":1805780912125,"scope":"whole","time":{"earliestMs":1798004931222,"latestMs":1798004931225,"receivedAtMs":1798004931225,"warehouse":{"earliestMs":1798004931223,"latestMs":1798004931223},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('33', '44c3dba4-8e12-43fc-a90d-6126febe71f4', 'WRITE_OFF_INCLUDED', '1', '1798004931236', '587c3780-2133-4026-9d8b-7b2e02a1b91d', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"d96fc78d-b9b8-4195-8c2e-ad31f18c908d","quantity":1}', NULL, 'assam'),
('34', '4bfbcd1c-bf67-4dc4-9a19-b0e5e120b43e', 'STOCK_COUNTED', '1', '1798004931236', '587c3780-2133-4026-9d8b-7b2e02a1b91d', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":25,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798004931222,"latestMs":1798004931225,"receivedAtMs":1798004931225,"warehouse":{"earliestMs":1798004931223,"latestMs":1798004931223},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('35', '336300b8-b65d-456c-a6e2-c37ea514b066', 'NOTICE_INCLUDED', '1', '1798004931236', '587c3780-2133-4026-9d8b-7b2e02a1b91d', '{"productId":"kettle","warehouseId":"main","noticeId":"n-1","batchId":null,"quantityDelta":5}', NULL, 'kettle'),
('36', '7331832c-4ef4-4050-9296-4b6185c6f18f', 'SNAPSHOT_APPLIED', '1', '1798004931247', '15ef47de-24ca-41a5-b054-b612828bf620', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798004931222,"latestMs":1798004931225,"receivedAtMs":1798004931225,"warehouse":{"earliestMs":1798004931223,"latestMs":1798004931223},"clockWentBackAtMs":0}}', NULL, ''),
('37', '71ba933a-28ec-4085-bafa-5b5345e711e2', 'STOCK_HELD', '1', '1798004931267', '9c60ad3f-f030-4889-8c53-272b7f4ec362', '{"productId":"rooibos","cartId":"a053de2a-389d-4529-bc77-15f0a670f161","picks":[{"warehouseId":"main","batchId":null,"quantity":2}]}', NULL, 'rooibos'),
('38', 'd5ef4f87-9fa6-4a0d-8a3d-fa5afeb0ddb8', 'HOLD_GRANTED', '1', '1798004931267', '9c60ad3f-f030-4889-8c53-272b7f4ec362', '{"cartId":"a053de2a-389d-4529-bc77-15f0a670f161","owner":"guest:LB7BkIPzAr4oMS_2OMRbT8","ticket":"42be3fc0-69c6-41ca-85e8-98263a7dbbd5","lines":[{"productId":"rooibos","quantity":2,"picks":[{"warehouseId":"main","batchId":null,"quantity":2}]}],"heldSinceMs":1798004931267,"expiresAtMs":1798004934267}', NULL, NULL),
('39', '019828c6-7473-47a5-a11e-7cce331b5909', 'AVAILABILITY_CHANGED', '1', '1798004931267', '9c60ad3f-f030-4889-8c53-272b7f4ec362', '{"productId":"rooibos","available":18}', NULL, 'rooibos'),
('40', 'b81fc70e-1585-420c-bfff-c6194a92b022', 'STOCK_RELEASED', '1', '1798004934274', '017c09af-d7c8-4d40-a770-368adf281735', '{"productId":"rooibos","cartId":"a053de2a-389d-4529-bc77-15f0a670f161","picks":[{"warehouseId":"main","batchId":null,"quantity":2}],"reason":"expired"}', NULL, 'rooibos'),
('41', '8184e935-8033-4bed-a29e-0543c41ca97d', 'HOLD_ENDED', '1', '1798004934274', '017c09af-d7c8-4d40-a770-368adf281735', '{"cartId":"a053de2a-389d-4529-bc77-15f0a670f161","owner":"guest:LB7BkIPzAr4oMS_2OMRbT8","reason":"expired"}', NULL, NULL),
('42', '34b042c6-356e-4b9f-bf39-91f837ec08d4', 'AVAILABILITY_CHANGED', '1', '1798004934274', '017c09af-d7c8-4d40-a770-368adf281735', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('43', 'd4eca833-efca-4a53-ba12-25dca802ffe2', 'STOCK_HELD', '1', '1798004936942', '07403102-04ce-4f5a-aa79-391dc1dcadf4', '{"productId":"assam","cartId":"a053de2a-389d-4529-bc77-15f0a670f161","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('44', '864ffbde-370d-44ad-9912-90da9cebfdf7', 'HOLD_GRANTED', '1', '1798004936942', '07403102-04ce-4f5a-aa79-391dc1dcadf4', '{"cartId":"a053de2a-389d-4529-bc77-15f0a670f161","owner":"guest:LB7BkIPzAr4oMS_2OMRbT8","ticket":"d684c76c-0ad8-4a6a-9332-fc434b25538f","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798004936942,"expiresAtMs":1798008536942}', NULL, NULL),
('45', 'ae0fe2fb-37f3-4a0c-a7fb-f04cd5cfaa73', 'AVAILABILITY_CHANGED', '1', '1798004936942', '07403102-04ce-4f5a-aa79-391dc1dcadf4', '{"productId":"assam","available":76}', NULL, 'assam'),
('46', '7c1dc3eb-7e36-4d46-b6dc-45c4a0b323bb', 'STOCK_RELEASED', '1', '1798004937069', 'd563e652-d044-4e56-bf01-ca5f5065f896', '{"productId":"assam","cartId":"a053de2a-389d-4529-bc77-15f0a670f161","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"reason":"merged"}', NULL, 'assam'),
('47', '396c9012-3647-43ab-ba4e-ad5186c00803', 'HOLD_ENDED', '1', '1798004937069', 'd563e652-d044-4e56-bf01-ca5f5065f896', '{"cartId":"a053de2a-389d-4529-bc77-15f0a670f161","owner":"guest:LB7BkIPzAr4oMS_2OMRbT8","reason":"merged"}', NULL, NULL),
('48', '9d34d032-695e-4fef-bfe2-a81976cc740c', 'STOCK_HELD', '1', '1798004937069', 'd563e652-d044-4e56-bf01-ca5f5065f896', '{"productId":"assam","cartId":"d1f0daac-436a-4756-be7b-2d0b6492e18f","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('49', '8c4bbf62-7fc5-465d-90f9-bc12bb4d649a', 'HOLD_GRANTED', '1', '1798004937069', 'd563e652-d044-4e56-bf01-ca5f5065f896', '{"cartId":"d1f0daac-436a-4756-be7b-2d0b6492e18f","owner":"customer:cy","ticket":"ec2d8096-6896-445c-9e90-b5ecac7403fe","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798004937069,"expiresAtMs":1798008537069}', NULL, NULL),
('50', '5c121450-cd4e-4586-96fd-03ac6f29af35', 'STOCK_HELD', '1', '1798004937226', 'f02462f4-0cc6-4b3a-b139-a6f4d6c3b325', '{"productId":"assam","cartId":"330c00bd-9aef-4e96-ae94-8d8635c12052","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('51', 'c4c1f45e-8da6-453b-8e19-829787e03ecb', 'HOLD_GRANTED', '1', '1798004937226', 'f02462f4-0cc6-4b3a-b139-a6f4d6c3b325', '{"cartId":"330c00bd-9aef-4e96-ae94-8d8635c12052","owner":"customer:ann","ticket":"7c066370-d9cb-4ac3-80a2-300b2f74ca77","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798004937226,"expiresAtMs":1798008537226}', NULL, NULL),
('52', '7c34fdfb-abf6-4e29-936b-45a816b3d30f', 'AVAILABILITY_CHANGED', '1', '1798004937226', 'f02462f4-0cc6-4b3a-b139-a6f4d6c3b325', '{"productId":"assam","available":75}', NULL, 'assam'),
('53', '1d32eda3-78f7-475d-97b8-7242ef220b91', 'STOCK_HELD', '1', '1798004937307', '7dbe0b14-ad3f-43f1-9ebf-b8e9b8dc6940', '{"productId":"assam","cartId":"330c00bd-9aef-4e96-ae94-8d8635c12052","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}]}', NULL, 'assam'),
('54', 'e730215b-20a1-4820-bcc5-294d10d1f004', 'HOLD_GRANTED', '1', '1798004937307', '7dbe0b14-ad3f-43f1-9ebf-b8e9b8dc6940', '{"cartId":"330c00bd-9aef-4e96-ae94-8d8635c12052","owner":"customer:ann","ticket":"89194550-4b80-45f3-b38f-ab7b1b1d6ba5","lines":[{"productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}]}],"heldSinceMs":1798004937226,"expiresAtMs":1798008537307}', NULL, NULL),
('55', '7c6cd7be-60c5-406b-9b8c-3624d7761440', 'AVAILABILITY_CHANGED', '1', '1798004937307', '7dbe0b14-ad3f-43f1-9ebf-b8e9b8dc6940', '{"productId":"assam","available":71}', NULL, 'assam'),
('56', '8584e45e-a1b8-4d9d-8213-9ef2fc9b1ba8', 'STOCK_COMMITTED', '1', '1798004937878', '8ac012fc-5a3c-45bb-ae69-cfd3ddab415b', '{"productId":"sencha","orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'sencha'),
('57', '46450bdc-8aed-49b5-b9ce-efe78b8ed8e4', 'ORDER_COMMITTED', '1', '1798004937878', '8ac012fc-5a3c-45bb-ae69-cfd3ddab415b', '{"orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"sencha"}]}]}', NULL, NULL),
('58', '1dbbfd41-ab03-43d5-a8ce-486b8361f7ff', 'AVAILABILITY_CHANGED', '1', '1798004937878', '8ac012fc-5a3c-45bb-ae69-cfd3ddab415b', '{"productId":"sencha","available":16}', NULL, 'sencha'),
('59', '8f7e6ddf-81ff-4f04-863c-35792096780b', 'STOCK_COMMITTED', '1', '1798004938619', '5163e8b1-7366-409b-a734-420994347e26', '{"productId":"oolong","orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'oolong'),
('60', 'f89be293-1b62-48b2-83d8-0ee0c88e3097', 'ORDER_COMMITTED', '1', '1798004938619', '5163e8b1-7366-409b-a734-420994347e26', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"oolong"}]}]}', NULL, NULL),
('61', '307fcc11-6d27-46d9-9a6b-821292cda987', 'AVAILABILITY_CHANGED', '1', '1798004938619', '5163e8b1-7366-409b-a734-420994347e26', '{"productId":"oolong","available":16}', NULL, 'oolong'),
('62', '44a440aa-1634-435b-a632-b0c7bdd51e4e', 'STOCK_COMMITTED', '1', '1798004938797', 'd2eaaeb8-c45f-41cc-9600-4555db06307f', '{"productId":"kettle","orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'kettle'),
('63', '813ef791-508e-4ace-9652-d7474ec5fc29', 'ORDER_COMMITTED', '1', '1798004938797', 'd2eaaeb8-c45f-41cc-9600-4555db06307f', '{"orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"kettle"}]}]}', NULL, NULL),
('64', 'c4048d92-6068-4a2e-99e4-859071a0deee', 'AVAILABILITY_CHANGED', '1', '1798004938797', 'd2eaaeb8-c45f-41cc-9600-4555db06307f', '{"productId":"kettle","available":21}', NULL, 'kettle'),
('65', 'cc829efd-23fd-462b-b6cb-fb8a4c36a550', 'STOCK_COUNTED', '1', '1798004938962', 'd1455dbf-5b88-451d-8c63-3fb772853c27', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798004938917,"latestMs":1798004938928,"receivedAtMs":1798004938928,"warehouse":{"earliestMs":1798004938927,"latestMs":1798004938927},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('66', '842da89e-8381-4b1c-b3ff-4724a1a94911', 'STOCK_COUNTED', '1', '1798004938962', 'd1455dbf-5b88-451d-8c63-3fb772853c27', '{"productId":"oolong","warehouseId":"main","itemId":"oolong","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798004938917,"latestMs":1798004938928,"receivedAtMs":1798004938928,"warehouse":{"earliestMs":1798004938927,"latestMs":1798004938927},"clockWentBackAtMs":0}}]}', NULL, 'oolong'),
('67', '831729c3-fdf6-47dc-87d4-2d754f3cc5c2', 'STOCK_COUNTED', '1', '1798004938962', 'd1455dbf-5b88-451d-8c63-3fb772853c27', '{"productId":"sencha","warehouseId":"main","itemId":"sencha","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798004938917,"latestMs":1798004938928,"receivedAtMs":1798004938928,"warehouse":{"earliestMs":1798004938927,"latestMs":1798004938927},"clockWentBackAtMs":0}}]}', NULL, 'sencha'),
('68', '4495379b-f1c8-4f3a-9878-899b906c9bd9', 'AVAILABILITY_CHANGED', '1', '1798004938962', 'd1455dbf-5b88-451d-8c63-3fb772853c27', '{"productId":"kettle","available":0}', NULL, 'kettle'),
('69', 'be2edb6c-a840-4e11-9d26-8069b3c4dfd9', 'AVAILABILITY_CHANGED', '1', '1798004938962', 'd1455dbf-5b88-451d-8c63-3fb772853c27', '{"productId":"oolong","available":0}', NULL, 'oolong'),
('70', '77467552-2875-4d83-8c0d-941565fa8d9a', 'AVAILABILITY_CHANGED', '1', '1798004938962', 'd1455dbf-5b88-451d-8c63-3fb772853c27', '{"productId":"sencha","available":0}', NULL, 'sencha'),
('71', 'fac6b710-a3f9-4598-b4cb-803cfc4aff05', 'SNAPSHOT_APPLIED', '1', '1798004938972', 'cd4ef279-9b93-49ea-a274-f1af2ce9dad1', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798004938917,"latestMs":1798004938928,"receivedAtMs":1798004938928,"warehouse":{"earliestMs":1798004938927,"latestMs":1798004938927},"clockWentBackAtMs":0}}', NULL, ''),
('72', '8677a7a5-f54b-49b8-9cc0-a67d0d85783e', 'COMMITMENT_PART_CLOSED', '1', '1798004939054', '7b71af8f-aca6-443f-8636-f3e5cb0db7fe', '{"orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","submissionId":"eb7e7337-a70f-5efe-869e-9c5767b680e8","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3},{"productId":"sencha","batchId":null,"quantity":1}]}', NULL, NULL),
('73', '7e90b996-72f2-41ee-98bc-edaa8dc2962f', 'DEPARTURE_DATED', '1', '1798004939054', '7b71af8f-aca6-443f-8636-f3e5cb0db7fe', '{"productId":"sencha","warehouseId":"main","batchId":null,"quantity":3,"departureId":"4ba70073-0f70-42df-9e53-2b4be301783a","orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","submissionId":"eb7e7337-a70f-5efe-869e-9c5767b680e8","short":false,"moment":{"earliestMs":1798004938459,"latestMs":1798004939037,"warehouse":{"atMs":1798004938883,"steadySinceMs":1798004938459,"fallbackMs":1798006138520}}}', NULL, 'sencha'),
('74', '160a059c-4599-4ea1-9c13-2acf5228bacb', 'DEPARTURE_DATED', '1', '1798004939054', '7b71af8f-aca6-443f-8636-f3e5cb0db7fe', '{"productId":"sencha","warehouseId":"main","batchId":null,"quantity":1,"departureId":"cac4cc2f-128f-4b67-bc75-f98e8fb2a41a","orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","submissionId":"eb7e7337-a70f-5efe-869e-9c5767b680e8","short":true,"moment":{"earliestMs":1798004938459,"latestMs":1798004939037,"warehouse":{"atMs":1798004938883,"steadySinceMs":1798004938459,"fallbackMs":1798006138520}}}', NULL, 'sencha'),
('75', 'cb2f4e59-256a-4aea-9afb-e01a7faec9e9', 'STOCK_UNCOMMITTED', '1', '1798004939054', '7b71af8f-aca6-443f-8636-f3e5cb0db7fe', '{"productId":"sencha","orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"4ba70073-0f70-42df-9e53-2b4be301783a","reason":"included"}', NULL, 'sencha'),
('76', '34649a6b-d883-4b3b-80a1-2639c2712f46', 'STOCK_UNCOMMITTED', '1', '1798004939054', '7b71af8f-aca6-443f-8636-f3e5cb0db7fe', '{"productId":"sencha","orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"cac4cc2f-128f-4b67-bc75-f98e8fb2a41a","reason":"included"}', NULL, 'sencha'),
('77', '0cb25834-96c5-472f-84e4-c61d075ad7df', 'COMMITMENT_PART_CLOSED', '1', '1798004939054', '6fc4ac69-14b4-4462-9944-9eab76e599a7', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"a7832cd5-4d3e-5291-8e5b-7d34d1176b84","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3},{"productId":"oolong","batchId":null,"quantity":1}]}', NULL, NULL),
('78', '6bfb5033-371e-4a34-8616-46aea6cbfe8f', 'DEPARTURE_DATED', '1', '1798004939054', '6fc4ac69-14b4-4462-9944-9eab76e599a7', '{"productId":"oolong","warehouseId":"main","batchId":null,"quantity":3,"departureId":"8db39fc0-6f91-4153-9ed3-179b9de401df","orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"a7832cd5-4d3e-5291-8e5b-7d34d1176b84","short":false,"moment":{"earliestMs":1798004938732,"latestMs":1798004939037,"warehouse":{"atMs":1798004938883,"steadySinceMs":1798004938732,"fallbackMs":1798006138750}}}', NULL, 'oolong'),
('79', '7204cf0d-91d1-4193-a26f-eee652b12c3c', 'DEPARTURE_DATED', '1', '1798004939054', '6fc4ac69-14b4-4462-9944-9eab76e599a7', '{"productId":"oolong","warehouseId":"main","batchId":null,"quantity":1,"departureId":"1725ece9-ff81-4eff-aa27-f2343f15a4a4","orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"a7832cd5-4d3e-5291-8e5b-7d34d1176b84","short":true,"moment":{"earliestMs":1798004938732,"latestMs":1798004939037,"warehouse":{"atMs":1798004938883,"steadySinceMs":1798004938732,"fallbackMs":1798006138750}}}', NULL, 'oolong'),
('80', 'f28f2851-c365-4e5e-9ea0-a839d5a566ba', 'STOCK_UNCOMMITTED', '1', '1798004939054', '6fc4ac69-14b4-4462-9944-9eab76e599a7', '{"productId":"oolong","orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"8db39fc0-6f91-4153-9ed3-179b9de401df","reason":"included"}', NULL, 'oolong'),
('81', '7ba839d3-0df3-49a1-8c68-728c4d31cbfa', 'STOCK_UNCOMMITTED', '1', '1798004939054', '6fc4ac69-14b4-4462-9944-9eab76e599a7', '{"productId":"oolong","orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"1725ece9-ff81-4eff-aa27-f2343f15a4a4","reason":"included"}', NULL, 'oolong'),
('82', '296e5919-b07d-46ee-b082-f4260a4a14b4', 'COMMITMENT_PART_CLOSED', '1', '1798004939054', '082a2fc3-bac0-4f08-8c57-969ccad07c6f', '{"orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","submissionId":"1ba3aec6-1fbc-5379-921b-89e38e2c5ddd","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3},{"productId":"kettle","batchId":null,"quantity":1}]}', NULL, NULL),
('83', '1aefbbb5-305c-4a7f-9a91-3c94cd6e852d', 'DEPARTURE_DATED', '1', '1798004939054', '082a2fc3-bac0-4f08-8c57-969ccad07c6f', '{"productId":"kettle","warehouseId":"main","batchId":null,"quantity":3,"departureId":"a6cb07de-4502-4baa-a9c8-346c8c6f72af","orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","submissionId":"1ba3aec6-1fbc-5379-921b-89e38e2c5ddd","short":false,"moment":{"earliestMs":1798004938827,"latestMs":1798004939037,"warehouse":{"atMs":1798004938883,"steadySinceMs":1798004938827,"fallbackMs":1798006138833}}}', NULL, 'kettle'),
('84', '4229e1ab-c0bf-4b0f-b42b-9581021ce234', 'DEPARTURE_DATED', '1', '1798004939054', '082a2fc3-bac0-4f08-8c57-969ccad07c6f', '{"productId":"kettle","warehouseId":"main","batchId":null,"quantity":1,"departureId":"3afb3d3d-f883-463c-9d49-4e64b6899f87","orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","submissionId":"1ba3aec6-1fbc-5379-921b-89e38e2c5ddd","short":true,"moment":{"earliestMs":1798004938827,"latestMs":1798004939037,"warehouse":{"atMs":1798004938883,"steadySinceMs":1798004938827,"fallbackMs":1798006138833}}}', NULL, 'kettle'),
('85', 'dcb3eb3d-535b-40ff-8b1a-a38e4c0b4fa9', 'STOCK_UNCOMMITTED', '1', '1798004939054', '082a2fc3-bac0-4f08-8c57-969ccad07c6f', '{"productId":"kettle","orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"a6cb07de-4502-4baa-a9c8-346c8c6f72af","reason":"included"}', NULL, 'kettle'),
('86', 'c56e5635-90de-4b6a-99ab-8cadccb52169', 'STOCK_UNCOMMITTED', '1', '1798004939054', '082a2fc3-bac0-4f08-8c57-969ccad07c6f', '{"productId":"kettle","orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"3afb3d3d-f883-463c-9d49-4e64b6899f87","reason":"included"}', NULL, 'kettle'),
('87', 'ac143a7a-06ba-48e8-b920-0dcd03316a93', 'STOCK_COMMITTED', '1', '1798004939115', '6fc4ac69-14b4-4462-9944-9eab76e599a7', '{"productId":"assam","orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('88', '2290a958-7bb2-4d98-8909-a0f23944cc50', 'SUBSTITUTE_COMMITTED', '1', '1798004939115', '6fc4ac69-14b4-4462-9944-9eab76e599a7', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","shortageId":"1cb054dd-1cd0-41ac-af14-0477acfb719a","item":{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":1,"itemId":"assam"}]}}', NULL, NULL),
('89', '7e1fe1d9-bea7-4392-b78d-840e72e23475', 'AVAILABILITY_CHANGED', '1', '1798004939115', '6fc4ac69-14b4-4462-9944-9eab76e599a7', '{"productId":"assam","available":70}', NULL, 'assam'),
('90', '26f448f0-7992-4968-8798-8d5078de9964', 'SUBSTITUTE_REFUSED', '1', '1798004939141', '082a2fc3-bac0-4f08-8c57-969ccad07c6f', '{"orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","shortageId":"6bb6a70c-0598-44ad-8610-2d4e4491f101"}', NULL, NULL),
('91', 'b74c0e58-42fd-4b3d-8ff9-a79a7cf8909d', 'SNAPSHOT_APPLIED', '1', '1798004939176', 'd254c2e8-0b81-4eff-9664-11e3f230aa6c', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798004939145,"latestMs":1798004939151,"receivedAtMs":1798004939151,"warehouse":{"earliestMs":1798004939149,"latestMs":1798004939149},"clockWentBackAtMs":0}}', NULL, ''),
('92', 'aa977506-0499-4199-939a-4d78feaf1ff0', 'STOCK_COMMITTED', '1', '1798004939322', '789ada75-2b8b-4a91-867b-19f6a3c82650', '{"productId":"assam","orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}]}', NULL, 'assam'),
('93', 'a73d767b-d651-409f-9af5-274db914fcf0', 'ORDER_COMMITTED', '1', '1798004939322', '789ada75-2b8b-4a91-867b-19f6a3c82650', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":4,"itemId":"assam"}]}]}', NULL, NULL),
('94', 'd907393f-7343-4949-b493-fb1f3a300e5a', 'AVAILABILITY_CHANGED', '1', '1798004939322', '789ada75-2b8b-4a91-867b-19f6a3c82650', '{"productId":"assam","available":66}', NULL, 'assam'),
('95', '114fc755-377c-475f-b3d9-3d747c741a97', 'STOCK_COMMITTED', '1', '1798004939990', '5a488c02-a1c2-4be2-b209-1803fd6e11b1', '{"productId":"rooibos","orderId":"9b7456cf-ec75-4d10-84d5-cd4f36761278","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'rooibos'),
('96', '088f6e4f-7066-470b-a470-c1231ff8066e', 'ORDER_COMMITTED', '1', '1798004939990', '5a488c02-a1c2-4be2-b209-1803fd6e11b1', '{"orderId":"9b7456cf-ec75-4d10-84d5-cd4f36761278","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', NULL, NULL),
('97', 'd8f2e1a0-6f41-42d8-a47a-b58dd3103639', 'AVAILABILITY_CHANGED', '1', '1798004939990', '5a488c02-a1c2-4be2-b209-1803fd6e11b1', '{"productId":"rooibos","available":16}', NULL, 'rooibos'),
('98', '3e26a56f-5c31-4f1c-98e1-0c48dd923e12', 'COMMITMENT_PART_CLOSED', '1', '1798004940282', '9b7456cf-ec75-4d10-84d5-cd4f36761278', '{"orderId":"9b7456cf-ec75-4d10-84d5-cd4f36761278","submissionId":"44156d94-89f1-59a3-af96-2e053736e520","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, NULL),
('99', 'fc1f7773-b527-43cf-b163-e81a7283673f', 'STOCK_UNCOMMITTED', '1', '1798004940282', '9b7456cf-ec75-4d10-84d5-cd4f36761278', '{"productId":"rooibos","orderId":"9b7456cf-ec75-4d10-84d5-cd4f36761278","picks":[{"warehouseId":"main","batchId":null,"quantity":4}],"departureId":null,"reason":"cancelled"}', NULL, 'rooibos'),
('100', 'acb9d0fc-2624-44f2-9df7-cb23e9edcbe6', 'AVAILABILITY_CHANGED', '1', '1798004940282', '9b7456cf-ec75-4d10-84d5-cd4f36761278', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('101', 'e14e1bfa-e099-4e88-a6d0-0bafbba62a30', 'STOCK_COUNTED', '1', '1798004940430', '26a704cd-f25b-4bfa-b774-0c685b2b899a', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805780912125,"scope":"whole","time":{"earliestMs":1798004940405,"latestMs":1798004940409,"receivedAtMs":1798004940409,"warehouse":{"earliestMs":1798004940406,"latestMs":1798004940406},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('102', '7fa7173a-3e59-4bfe-9dd9-54999ce60f9a', 'STOCK_COUNTED', '1', '1798004940430', '26a704cd-f25b-4bfa-b774-0c685b2b899a', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1798004940405,"latestMs":1798004940409,"receivedAtMs":1798004940409,"warehouse":{"earliestMs":1798004940406,"latestMs":1798004940406},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('103', '55290423-69ad-4f20-a0aa-85b8ea743450', 'AVAILABILITY_CHANGED', '1', '1798004940430', '26a704cd-f25b-4bfa-b774-0c685b2b899a', '{"productId":"assam","available":62}', NULL, 'assam'),
('104', '9aa3f901-4f43-478a-9efe-6dcd24d06a31', 'AVAILABILITY_CHANGED', '1', '1798004940430', '26a704cd-f25b-4bfa-b774-0c685b2b899a', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('105', '35f32408-796e-422f-b8e0-6eb3bd4dfd20', 'SNAPSHOT_APPLIED', '1', '1798004940440', 'e2bd4112-1204-457d-b718-b0b8f5fe420e', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798004940405,"latestMs":1798004940409,"receivedAtMs":1798004940409,"warehouse":{"earliestMs":1798004940406,"latestMs":1798004940406},"clockWentBackAtMs":0}}', NULL, ''),
('106', '1344230e-b0c0-453b-9f31-e5dcad2929c2', 'COMMITMENT_PART_CLOSED', '1', '1798004940532', 'd7ae5715-0db3-4797-a469-648b286ad8a9', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"b7bc8839-9d49-5ac7-b252-00a4302cb6cd","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, NULL),
('107', 'fb0377f7-cad2-4136-a59e-6a2d7c571758', 'DEPARTURE_DATED', '1', '1798004940532', 'd7ae5715-0db3-4797-a469-648b286ad8a9', '{"productId":"assam","warehouseId":"main","batchId":"A-1","quantity":1,"departureId":"10f73c7e-167b-413d-91ac-4a7d1cceedf6","orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"b7bc8839-9d49-5ac7-b252-00a4302cb6cd","short":false,"moment":{"earliestMs":1798004939239,"latestMs":1798004940519,"warehouse":{"atMs":1798004940335,"steadySinceMs":1798004939239,"fallbackMs":1798006139272}}}', NULL, 'assam'),
('108', '3c1907f7-f275-4bc7-a08f-596d2504ff38', 'STOCK_UNCOMMITTED', '1', '1798004940532', 'd7ae5715-0db3-4797-a469-648b286ad8a9', '{"productId":"assam","orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"departureId":"10f73c7e-167b-413d-91ac-4a7d1cceedf6","reason":"included"}', NULL, 'assam'),
('109', 'bc6018ca-b194-491c-ba18-cd6856274941', 'COMMITMENT_PART_CLOSED', '1', '1798004940532', 'b4cf8ee7-225f-45c6-a59f-ca52dec0c57a', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, NULL),
('110', 'a7794dc9-91eb-42f8-9a56-351fed0e4d0e', 'DEPARTURE_DATED', '1', '1798004940532', 'b4cf8ee7-225f-45c6-a59f-ca52dec0c57a', '{"productId":"assam","warehouseId":"main","batchId":"A-1","quantity":4,"departureId":"085f7ac6-81cd-4dc4-919c-ebe3c33bc2c3","orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","short":false,"moment":{"earliestMs":1798004939515,"latestMs":1798004940519,"warehouse":{"atMs":1798004940335,"steadySinceMs":1798004939515,"fallbackMs":1798006139895}}}', NULL, 'assam'),
('111', 'cde0938d-10cb-4920-9981-26225a4de37d', 'STOCK_UNCOMMITTED', '1', '1798004940532', 'b4cf8ee7-225f-45c6-a59f-ca52dec0c57a', '{"productId":"assam","orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}],"departureId":"085f7ac6-81cd-4dc4-919c-ebe3c33bc2c3","reason":"included"}', NULL, 'assam'),
('112', '944d8ba3-540d-493f-884a-4f3d159d118d', 'AVAILABILITY_CHANGED', '1', '1798004940532', 'b4cf8ee7-225f-45c6-a59f-ca52dec0c57a', '{"productId":"assam","available":67}', NULL, 'assam'),
('113', '40f98bc8-5b19-4497-882b-7b0d5ccc2785', 'STOCK_COMMITTED', '1', '1798004940623', 'a49f05bf-4fd2-4916-8cdd-fa62ca1cb8d4', '{"productId":"caddy","orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', NULL, 'caddy'),
('114', '154c87d6-8511-4b06-83da-61c5085d873f', 'ORDER_COMMITTED', '1', '1798004940623', 'a49f05bf-4fd2-4916-8cdd-fa62ca1cb8d4', '{"orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', NULL, NULL),
('115', '0c803510-e118-4b06-ad12-dc4735d18385', 'AVAILABILITY_CHANGED', '1', '1798004940623', 'a49f05bf-4fd2-4916-8cdd-fa62ca1cb8d4', '{"productId":"caddy","available":26}', NULL, 'caddy'),
('116', '0907b08a-7cc1-4382-b0d7-80956d8b749d', 'COMMITMENT_PART_CLOSED', '1', '1798004940741', 'f6a43d25-0ffd-4881-a398-f10175804ff5', '{"orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","submissionId":"6a3e0770-8bb3-50ba-8920-9a4ea2616621","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, NULL),
('117', 'f2f21ae2-2b89-4e24-a310-d54d6d7f0c65', 'DEPARTURE_DATED', '1', '1798004940741', 'f6a43d25-0ffd-4881-a398-f10175804ff5', '{"productId":"caddy","warehouseId":"annex","batchId":null,"quantity":4,"departureId":"4bf93a6f-9dbd-4aba-a499-abf12b66e55f","orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","submissionId":"6a3e0770-8bb3-50ba-8920-9a4ea2616621","short":false,"moment":{"earliestMs":1798004940658,"latestMs":1798004940723,"warehouse":null}}', NULL, 'caddy'),
('118', '26546de8-0c21-4d68-bef5-134374e308ae', 'STOCK_HELD', '1', '1798004941113', '249e51e9-5c1d-4976-9aa6-73357327d22a', '{"productId":"assam","cartId":"e6e70ee1-5f40-45b8-b439-4a4b5411b2f8","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('119', '8c3a1e7f-25d1-4934-b004-47e81d7ab4cf', 'HOLD_GRANTED', '1', '1798004941113', '249e51e9-5c1d-4976-9aa6-73357327d22a', '{"cartId":"e6e70ee1-5f40-45b8-b439-4a4b5411b2f8","owner":"customer:di","ticket":"3d730aa8-2af0-4711-972a-bf4054d6c582","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798004941113,"expiresAtMs":1798008541113}', NULL, NULL),
('120', '1d9c6bc3-d343-4255-ba59-b12d363b668a', 'AVAILABILITY_CHANGED', '1', '1798004941113', '249e51e9-5c1d-4976-9aa6-73357327d22a', '{"productId":"assam","available":65}', NULL, 'assam'),
('121', 'b45789cb-5e33-4ead-af9a-487adc0a6096', 'STOCK_RELEASED', '1', '1798004941172', 'cc497f67-d267-4646-88c5-1bc373d974b3', '{"productId":"assam","cartId":"e6e70ee1-5f40-45b8-b439-4a4b5411b2f8","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('122', '87cd8607-1e72-40b9-b0a5-c919672a5bcf', 'HOLD_ENDED', '1', '1798004941172', 'cc497f67-d267-4646-88c5-1bc373d974b3', '{"cartId":"e6e70ee1-5f40-45b8-b439-4a4b5411b2f8","owner":"customer:di","reason":"ordered"}', NULL, NULL),
('123', '1af35723-67bc-4fcd-a9f0-5586e07ce817', 'STOCK_COMMITTED', '1', '1798004941172', 'cc497f67-d267-4646-88c5-1bc373d974b3', '{"productId":"assam","orderId":"99c1c616-9985-4440-b82a-f6223742ac48","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('124', '363a51d5-90d2-483d-a081-3a67ea70cc86', 'ORDER_COMMITTED', '1', '1798004941172', 'cc497f67-d267-4646-88c5-1bc373d974b3', '{"orderId":"99c1c616-9985-4440-b82a-f6223742ac48","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('125', '3e3e0ec4-38bc-413f-aa01-d31d32db6073', 'COMMITMENT_PART_CLOSED', '1', '1798004941510', '99c1c616-9985-4440-b82a-f6223742ac48', '{"orderId":"99c1c616-9985-4440-b82a-f6223742ac48","submissionId":"34f23811-2bd9-53f9-b499-dd31479a7390","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, NULL),
('126', 'bd9b74d9-72fb-4d62-b11e-cf1b4ce068b9', 'STOCK_UNCOMMITTED', '1', '1798004941510', '99c1c616-9985-4440-b82a-f6223742ac48', '{"productId":"assam","orderId":"99c1c616-9985-4440-b82a-f6223742ac48","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"departureId":null,"reason":"cancelled"}', NULL, 'assam'),
('127', '39dc022e-03c1-4399-9bc3-b576827fb98d', 'AVAILABILITY_CHANGED', '1', '1798004941510', '99c1c616-9985-4440-b82a-f6223742ac48', '{"productId":"assam","available":67}', NULL, 'assam'),
('128', '9d95fb57-e8c0-4838-8362-856371a27a36', 'STOCK_HELD', '1', '1798004941592', 'da97bbcc-547d-4e88-a690-e9311b6e5a31', '{"productId":"assam","cartId":"857065ad-de50-4e51-a349-a98659634172","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('129', '85552c22-0b19-4982-9d0f-c98b1db484d7', 'HOLD_GRANTED', '1', '1798004941592', 'da97bbcc-547d-4e88-a690-e9311b6e5a31', '{"cartId":"857065ad-de50-4e51-a349-a98659634172","owner":"customer:di","ticket":"746542e8-5d03-4a31-afb1-f6d394b54de6","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798004941592,"expiresAtMs":1798008541592}', NULL, NULL),
('130', '193edd3f-95a3-42f8-8308-534d4e14a964', 'AVAILABILITY_CHANGED', '1', '1798004941592', 'da97bbcc-547d-4e88-a690-e9311b6e5a31', '{"productId":"assam","available":65}', NULL, 'assam'),
('131', 'a8b90569-3a56-4e3a-a764-de6efbdf87ef', 'STOCK_RELEASED', '1', '1798004941636', '9cc0ee97-7c03-42e5-9878-d63a31850b46', '{"productId":"assam","cartId":"857065ad-de50-4e51-a349-a98659634172","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('132', 'ee05c379-ab4e-4246-9300-10cfd217e8ff', 'HOLD_ENDED', '1', '1798004941636', '9cc0ee97-7c03-42e5-9878-d63a31850b46', '{"cartId":"857065ad-de50-4e51-a349-a98659634172","owner":"customer:di","reason":"ordered"}', NULL, NULL),
('133', '45e989fd-23fc-49ec-9a79-b4b07e9d411f', 'STOCK_COMMITTED', '1', '1798004941636', '9cc0ee97-7c03-42e5-9878-d63a31850b46', '{"productId":"assam","orderId":"a0711c5c-822e-4efd-9a12-95e97e6f10d1","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('134', '7004d588-a828-43be-93ec-858172f4530f', 'ORDER_COMMITTED', '1', '1798004941636', '9cc0ee97-7c03-42e5-9878-d63a31850b46', '{"orderId":"a0711c5c-822e-4efd-9a12-95e97e6f10d1","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('135', '8be65fd8-4128-4b7d-b770-a0f4d9f42a8b', 'STOCK_HELD', '1', '1798004941840', '24737c8e-9b23-46cd-a1ec-40d1e8200813', '{"productId":"assam","cartId":"99252368-5a96-4bb8-8057-336300221dc2","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('136', '7a3c5d7c-440c-45f3-b1d2-a35e71c59099', 'HOLD_GRANTED', '1', '1798004941840', '24737c8e-9b23-46cd-a1ec-40d1e8200813', '{"cartId":"99252368-5a96-4bb8-8057-336300221dc2","owner":"customer:di","ticket":"4547e39b-be5e-46bf-94b4-561048661022","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798004941840,"expiresAtMs":1798008541840}', NULL, NULL),
('137', '87e94579-e36e-4ee4-a460-859bf787222a', 'AVAILABILITY_CHANGED', '1', '1798004941840', '24737c8e-9b23-46cd-a1ec-40d1e8200813', '{"productId":"assam","available":63}', NULL, 'assam'),
('138', 'ec04d899-842f-4563-bee6-fb96b84983fd', 'STOCK_RELEASED', '1', '1798004941871', '05729f84-44bb-4024-8879-19b90433c438', '{"productId":"assam","cartId":"99252368-5a96-4bb8-8057-336300221dc2","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('139', '316b58b4-dd5a-401e-86a8-9900a9a3ce6e', 'HOLD_ENDED', '1', '1798004941871', '05729f84-44bb-4024-8879-19b90433c438', '{"cartId":"99252368-5a96-4bb8-8057-336300221dc2","owner":"customer:di","reason":"ordered"}', NULL, NULL),
('140', '263e39b9-ff8c-4fdd-b939-64199ec069bb', 'STOCK_COMMITTED', '1', '1798004941871', '05729f84-44bb-4024-8879-19b90433c438', '{"productId":"assam","orderId":"b2cf493d-0608-4d0e-ba9c-0dbcee562cf2","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('141', '2b5bf38d-c72c-4432-8a9c-107d6db2f40e', 'ORDER_COMMITTED', '1', '1798004941871', '05729f84-44bb-4024-8879-19b90433c438', '{"orderId":"b2cf493d-0608-4d0e-ba9c-0dbcee562cf2","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('142', '50915ca4-4e52-4ec3-a35e-f51bfd45fa5c', 'STOCK_UNCOMMITTED', '1', '1798004941914', 'cd22e159-e7f6-4276-8a7c-4ed7ac44dab3', '{"productId":"assam","orderId":"b2cf493d-0608-4d0e-ba9c-0dbcee562cf2","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"departureId":null,"reason":"cancelled"}', NULL, 'assam'),
('143', '85a6df79-ea3a-4f95-91fb-d205698997be', 'AVAILABILITY_CHANGED', '1', '1798004941914', 'cd22e159-e7f6-4276-8a7c-4ed7ac44dab3', '{"productId":"assam","available":65}', NULL, 'assam'),
('144', 'e77fc19f-0fe3-43a2-843d-1316b3673b8f', 'STOCK_HELD', '1', '1798004941938', 'b82c60de-92b2-41b5-bc7c-51ab49d99cab', '{"productId":"assam","cartId":"06710c56-0a44-452f-a36d-540c28a34b7b","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('145', '366e1cd4-d1ce-4413-a60b-b523cc63a6d3', 'HOLD_GRANTED', '1', '1798004941938', 'b82c60de-92b2-41b5-bc7c-51ab49d99cab', '{"cartId":"06710c56-0a44-452f-a36d-540c28a34b7b","owner":"customer:di","ticket":"22573bd8-0137-4603-b429-ecb24900f7d7","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798004941938,"expiresAtMs":1798008541938}', NULL, NULL),
('146', '43735175-ada2-4db6-bf83-c35ca29f17a1', 'AVAILABILITY_CHANGED', '1', '1798004941938', 'b82c60de-92b2-41b5-bc7c-51ab49d99cab', '{"productId":"assam","available":63}', NULL, 'assam'),
('147', '59d512f1-b4ac-4b88-9604-ae461f3f8888', 'STOCK_RELEASED', '1', '1798004941987', 'd71a17a5-83a4-43a0-9a3a-ae525905c0e1', '{"productId":"assam","cartId":"06710c56-0a44-452f-a36d-540c28a34b7b","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('148', '3e0622e7-a527-4bca-9171-e9d1cd1498d5', 'HOLD_ENDED', '1', '1798004941987', 'd71a17a5-83a4-43a0-9a3a-ae525905c0e1', '{"cartId":"06710c56-0a44-452f-a36d-540c28a34b7b","owner":"customer:di","reason":"ordered"}', NULL, NULL),
('149', 'a4b0bbba-a740-4f4d-833e-2cfc86ac7632', 'STOCK_COMMITTED', '1', '1798004941987', 'd71a17a5-83a4-43a0-9a3a-ae525905c0e1', '{"productId":"assam","orderId":"fad29f62-840b-49cc-8955-c499a73e921e","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('150', 'c6dd7a31-20c7-49c5-96f3-cf2752785d5e', 'ORDER_COMMITTED', '1', '1798004941987', 'd71a17a5-83a4-43a0-9a3a-ae525905c0e1', '{"orderId":"fad29f62-840b-49cc-8955-c499a73e921e","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('151', 'efb43bdb-bf00-4f01-b059-e8860fe0c9b2', 'HOLD_REFUSED', '1', '1798004942019', 'd264e6c2-ad58-4f92-8478-7dcf9087d44e', '{"cartId":"4ac74024-8604-441e-92f2-7c2fe8d56812","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"854f1977-607b-4990-a4c6-d68b4bf86779","refusal":{"reason":"insufficientStock","productId":"rooibos","requested":40,"available":20}}', NULL, NULL),
('152', 'b997e969-f33a-4ff2-98e7-d80b856d1b93', 'COMMITMENT_REFUSED', '1', '1798004942074', 'eef35953-03dd-474c-9fe7-a263787f9f81', '{"orderId":"b9fa7219-500c-402f-9af8-32f91d115a78","refusal":{"reason":"insufficientStock","productId":"rooibos","requested":40,"available":20}}', NULL, NULL),
('153', '3edc59a2-f098-42f2-8774-03ba4699bc5c', 'STOCK_HELD', '1', '1798004942121', '287d87bb-46ad-4ebd-952b-8758343daf89', '{"productId":"assam","cartId":"cbbc5795-5ed6-4521-9c2e-74bc42db9fc0","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('154', '38db410a-50ff-44f6-8f0d-a2512d5397c2', 'HOLD_GRANTED', '1', '1798004942121', '287d87bb-46ad-4ebd-952b-8758343daf89', '{"cartId":"cbbc5795-5ed6-4521-9c2e-74bc42db9fc0","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"fe6782e7-2042-41da-a7ab-6e358dff3072","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1798004942121,"expiresAtMs":1798008542121}', NULL, NULL),
('155', '989d62e4-788e-4e57-9629-91f6f1ce797b', 'AVAILABILITY_CHANGED', '1', '1798004942121', '287d87bb-46ad-4ebd-952b-8758343daf89', '{"productId":"assam","available":61}', NULL, 'assam'),
('156', 'd086d618-2935-4d4c-a7a6-60fba28984d8', 'STOCK_RELEASED', '1', '1798004942138', '40e31a2d-1e17-4dac-9674-5c24ac3127d2', '{"productId":"assam","cartId":"cbbc5795-5ed6-4521-9c2e-74bc42db9fc0","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('157', '488e292b-0053-4dc8-8e6d-ea8e3bacfd7d', 'HOLD_ENDED', '1', '1798004942138', '40e31a2d-1e17-4dac-9674-5c24ac3127d2', '{"cartId":"cbbc5795-5ed6-4521-9c2e-74bc42db9fc0","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","reason":"ordered"}', NULL, NULL),
('158', 'f82760ad-1dfe-4709-8867-30844dd1a14a', 'STOCK_COMMITTED', '1', '1798004942138', '40e31a2d-1e17-4dac-9674-5c24ac3127d2', '{"productId":"assam","orderId":"b40d12fb-c85a-4d70-a67c-fa987e0eb8b1","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('159', '7eccc2b0-5141-41cf-a0ed-2cae9bd85d05', 'ORDER_COMMITTED', '1', '1798004942138', '40e31a2d-1e17-4dac-9674-5c24ac3127d2', '{"orderId":"b40d12fb-c85a-4d70-a67c-fa987e0eb8b1","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('160', 'e93f0708-c968-4b9d-aa10-2e60133cfef0', 'STOCK_COMMITTED', '1', '1798004942233', '5ab5c008-66d2-41d4-8c53-2da46123e3f4', '{"productId":"rooibos","orderId":"881b949a-174c-4dec-ba7a-fe155ffe83ef","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'rooibos'),
('161', '93c84b92-6b02-484f-a34a-08cc11133086', 'ORDER_COMMITTED', '1', '1798004942233', '5ab5c008-66d2-41d4-8c53-2da46123e3f4', '{"orderId":"881b949a-174c-4dec-ba7a-fe155ffe83ef","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', NULL, NULL),
('162', '54d61cfe-8b9b-427b-8da1-bdb185830701', 'AVAILABILITY_CHANGED', '1', '1798004942233', '5ab5c008-66d2-41d4-8c53-2da46123e3f4', '{"productId":"rooibos","available":16}', NULL, 'rooibos'),
('163', '164275ac-223e-4644-b8bd-6b165d6c6faa', 'STOCK_COMMITTED', '1', '1798004942381', 'a98c0414-db76-4847-a0e1-91cf4154aa55', '{"productId":"caddy","orderId":"ca24e4d7-9dab-4dad-841d-10e729e6756f","picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', NULL, 'caddy'),
('164', 'a973f3b5-370a-414a-a88a-8b39213dbe42', 'ORDER_COMMITTED', '1', '1798004942381', 'a98c0414-db76-4847-a0e1-91cf4154aa55', '{"orderId":"ca24e4d7-9dab-4dad-841d-10e729e6756f","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', NULL, NULL),
('165', '9b736761-de59-4787-9455-71e04620c9c5', 'AVAILABILITY_CHANGED', '1', '1798004942381', 'a98c0414-db76-4847-a0e1-91cf4154aa55', '{"productId":"caddy","available":22}', NULL, 'caddy'),
('166', 'a9484a85-1fad-4fac-b390-5b3e972c754b', 'STOCK_HELD', '1', '1798004942527', '236f2044-498c-485a-b7cb-82838f67eae9', '{"productId":"kettle","cartId":"dac2551a-5a3a-4d5b-862f-a56103fa3532","picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}', NULL, 'kettle'),
('167', '3ecdd8db-1116-46ea-8b5d-809deac7a8b9', 'HOLD_GRANTED', '1', '1798004942527', '236f2044-498c-485a-b7cb-82838f67eae9', '{"cartId":"dac2551a-5a3a-4d5b-862f-a56103fa3532","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"50b6c340-5628-44b0-beaa-efd255d4b7b3","lines":[{"productId":"kettle","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798004942527,"expiresAtMs":1798008542527}', NULL, NULL),
('168', '711c060a-9a64-41ed-8a29-bfe5ca0ebcd7', 'AVAILABILITY_CHANGED', '1', '1798004942527', '236f2044-498c-485a-b7cb-82838f67eae9', '{"productId":"kettle","available":17}', NULL, 'kettle'),
('169', '78375e4a-d4b4-4fd3-8701-0b3e0b5e929e', 'STOCK_HELD', '1', '1798004942546', 'b6e95abd-b2c8-4451-b858-efda557ce61e', '{"productId":"rooibos","cartId":"dac2551a-5a3a-4d5b-862f-a56103fa3532","picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}', NULL, 'rooibos'),
('170', 'eb02f993-15f4-408f-859e-8d5b38bf6c9b', 'HOLD_GRANTED', '1', '1798004942546', 'b6e95abd-b2c8-4451-b858-efda557ce61e', '{"cartId":"dac2551a-5a3a-4d5b-862f-a56103fa3532","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"37c260a1-fbb5-4e39-ab05-6c44b9b3e04c","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798004942527,"expiresAtMs":1798008542546}', NULL, NULL),
('171', '1ac4337b-fdb5-45ee-b58a-449a0e8c0ac1', 'AVAILABILITY_CHANGED', '1', '1798004942546', 'b6e95abd-b2c8-4451-b858-efda557ce61e', '{"productId":"rooibos","available":13}', NULL, 'rooibos'),
('172', '529c73fd-8d66-4d93-9e23-2d849bdc8c3a', 'HOLD_GRANTED', '1', '1798004942571', 'fab31406-ea30-4f72-ae55-16b531062098', '{"cartId":"dac2551a-5a3a-4d5b-862f-a56103fa3532","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"6977febb-7c06-451e-a7ee-37f4f75a33a9","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798004942527,"expiresAtMs":1798008542571}', NULL, NULL),
('173', '860616cc-940d-4c17-8af4-638d60d68e01', 'STOCK_RELEASED', '1', '1798004942582', '9d47ea73-0381-4c39-b770-adb835435ed8', '{"productId":"kettle","cartId":"dac2551a-5a3a-4d5b-862f-a56103fa3532","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"reason":"removed"}', NULL, 'kettle'),
('174', '168bf6ef-4983-40d2-9cbb-58765977f43b', 'HOLD_GRANTED', '1', '1798004942582', '9d47ea73-0381-4c39-b770-adb835435ed8', '{"cartId":"dac2551a-5a3a-4d5b-862f-a56103fa3532","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"4eb7775c-65af-45fa-b17f-9d6f23b3d14f","lines":[{"productId":"kettle","quantity":0,"picks":[]}],"heldSinceMs":1798004942527,"expiresAtMs":1798008542582}', NULL, NULL),
('175', '60034cf3-766c-4e01-9ae1-605324770468', 'AVAILABILITY_CHANGED', '1', '1798004942582', '9d47ea73-0381-4c39-b770-adb835435ed8', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('176', 'da543273-35b9-4ead-a2c1-08e69f02047f', 'SNAPSHOT_APPLIED', '1', '1798004942600', '5cf90d32-e5df-4767-9280-dc9a7d90d1ac', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1798004942592,"latestMs":1798004942594,"receivedAtMs":1798004942594,"warehouse":{"earliestMs":1798004942592,"latestMs":1798004942592},"clockWentBackAtMs":0}}', NULL, '');
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '226', '693f3d31-2eec-4421-970b-69c55fd4cc1b'),
('order-submission', '82', '965f3fc7-49e2-486b-bc3d-3cde50efba12'),
('warehouse-sync', '41', 'bef1ad7b-c0a8-4bef-99ab-1793310f6b2c');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:48:44.3647');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:48:44.451376');
INSERT INTO read_model.commitments OVERRIDING SYSTEM VALUE VALUES
('25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496', '{"orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","closed":["6a3e0770-8bb3-50ba-8920-9a4ea2616621"]}'),
('7dce9fdc-0717-4934-90b2-cd1a1adba8fc', '{"orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","closed":["1ba3aec6-1fbc-5379-921b-89e38e2c5ddd"]}'),
('83b5b58e-e558-41fa-bc45-81ed073fe19c', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","closed":["c825531f-4ead-58c4-bb8a-376acc5cf46e"]}'),
('881b949a-174c-4dec-ba7a-fe155ffe83ef', '{"orderId":"881b949a-174c-4dec-ba7a-fe155ffe83ef","closed":[]}'),
('95463b88-c83d-4f4f-a15a-3385de4bf5ad', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","closed":["a7832cd5-4d3e-5291-8e5b-7d34d1176b84","b7bc8839-9d49-5ac7-b252-00a4302cb6cd"]}'),
('99c1c616-9985-4440-b82a-f6223742ac48', '{"orderId":"99c1c616-9985-4440-b82a-f6223742ac48","closed":["34f23811-2bd9-53f9-b499-dd31479a7390"]}'),
('9b7456cf-ec75-4d10-84d5-cd4f36761278', '{"orderId":"9b7456cf-ec75-4d10-84d5-cd4f36761278","closed":["44156d94-89f1-59a3-af96-2e053736e520"]}'),
('a0711c5c-822e-4efd-9a12-95e97e6f10d1', '{"orderId":"a0711c5c-822e-4efd-9a12-95e97e6f10d1","closed":[]}'),
('b2cf493d-0608-4d0e-ba9c-0dbcee562cf2', '{"orderId":"b2cf493d-0608-4d0e-ba9c-0dbcee562cf2","closed":[]}'),
('b40d12fb-c85a-4d70-a67c-fa987e0eb8b1', '{"orderId":"b40d12fb-c85a-4d70-a67c-fa987e0eb8b1","closed":[]}'),
('ca24e4d7-9dab-4dad-841d-10e729e6756f', '{"orderId":"ca24e4d7-9dab-4dad-841d-10e729e6756f","closed":[]}'),
('e670c7f5-731b-47b8-b539-93e8517b9ff2', '{"orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","closed":["eb7e7337-a70f-5efe-869e-9c5767b680e8"]}'),
('fad29f62-840b-49cc-8955-c499a73e921e', '{"orderId":"fad29f62-840b-49cc-8955-c499a73e921e","closed":[]}');
INSERT INTO read_model.committed_lines OVERRIDING SYSTEM VALUE VALUES
('["assam","a0711c5c-822e-4efd-9a12-95e97e6f10d1"]', '{"productId":"assam","orderId":"a0711c5c-822e-4efd-9a12-95e97e6f10d1","sequence":133,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', 'assam', '133'),
('["assam","b40d12fb-c85a-4d70-a67c-fa987e0eb8b1"]', '{"productId":"assam","orderId":"b40d12fb-c85a-4d70-a67c-fa987e0eb8b1","sequence":158,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', 'assam', '158'),
('["assam","fad29f62-840b-49cc-8955-c499a73e921e"]', '{"productId":"assam","orderId":"fad29f62-840b-49cc-8955-c499a73e921e","sequence":149,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', 'assam', '149'),
('["caddy","25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496"]', '{"productId":"caddy","orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","sequence":113,"picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', 'caddy', '113'),
('["caddy","ca24e4d7-9dab-4dad-841d-10e729e6756f"]', '{"productId":"caddy","orderId":"ca24e4d7-9dab-4dad-841d-10e729e6756f","sequence":163,"picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', 'caddy', '163'),
('["rooibos","881b949a-174c-4dec-ba7a-fe155ffe83ef"]', '{"productId":"rooibos","orderId":"881b949a-174c-4dec-ba7a-fe155ffe83ef","sequence":160,"picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', 'rooibos', '160');
INSERT INTO read_model.departures OVERRIDING SYSTEM VALUE VALUES
('caddy', '{"productId":"caddy","awaited":[{"warehouseId":"annex","batchId":null,"quantity":4,"departureId":"4bf93a6f-9dbd-4aba-a499-abf12b66e55f","orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","submissionId":"6a3e0770-8bb3-50ba-8920-9a4ea2616621","short":false,"moment":{"earliestMs":1798004940658,"latestMs":1798004940723,"warehouse":null}}]}');
INSERT INTO read_model.holds OVERRIDING SYSTEM VALUE VALUES
('330c00bd-9aef-4e96-ae94-8d8635c12052', '{"cartId":"330c00bd-9aef-4e96-ae94-8d8635c12052","owner":"customer:ann","lines":[{"productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}]}],"heldSinceMs":1798004937226,"expiresAtMs":1798008537307}', '{assam}', '1798008537307'),
('d1f0daac-436a-4756-be7b-2d0b6492e18f', '{"cartId":"d1f0daac-436a-4756-be7b-2d0b6492e18f","owner":"customer:cy","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1798004937069,"expiresAtMs":1798008537069}', '{assam}', '1798008537069'),
('dac2551a-5a3a-4d5b-862f-a56103fa3532', '{"cartId":"dac2551a-5a3a-4d5b-862f-a56103fa3532","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1798004942527,"expiresAtMs":1798008542582}', '{rooibos}', '1798008542582');
INSERT INTO read_model.moves OVERRIDING SYSTEM VALUE VALUES
('adaa9980-7432-4aa0-b0ea-35a30b6042f2', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"adaa9980-7432-4aa0-b0ea-35a30b6042f2","from":"sellable","to":"damaged","quantity":3,"reason":"Dropped","by":"operator","sequence":27,"movedAtMs":1798004931056}', 'assam', '27'),
('d96fc78d-b9b8-4195-8c2e-ad31f18c908d', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"d96fc78d-b9b8-4195-8c2e-ad31f18c908d","from":"damaged","to":"writtenOff","quantity":1,"reason":"Dropped","by":"operator","sequence":29,"movedAtMs":1798004931119}', 'assam', '29');
INSERT INTO read_model.outflows OVERRIDING SYSTEM VALUE VALUES
('assam', '[{"warehouseId":"main","firstCount":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0},"counts":[{"batchId":"A-2","quantity":40,"expiresAtMs":1832564912125},{"batchId":"A-1","quantity":54,"expiresAtMs":1805780912125}],"days":[{"day":20810,"fell":6,"lost":1,"ours":5}],"shortDepartureIds":[],"notices":[]}]'),
('caddy', '[{"warehouseId":"annex","firstCount":{"earliestMs":1798004930630,"latestMs":1798004930630,"receivedAtMs":1798004930772,"warehouse":null,"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":30,"expiresAtMs":null}],"days":[],"shortDepartureIds":[],"notices":[]}]'),
('kettle', '[{"warehouseId":"main","firstCount":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":20,"expiresAtMs":null}],"days":[{"day":20810,"rose":25,"received":5,"fell":25,"ours":3}],"shortDepartureIds":[],"notices":[]}]'),
('oolong', '[{"warehouseId":"main","firstCount":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0},"counts":[],"days":[{"day":20810,"fell":20,"ours":3}],"shortDepartureIds":[],"notices":[]}]'),
('rooibos', '[{"warehouseId":"main","firstCount":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":20,"expiresAtMs":null}],"days":[],"shortDepartureIds":[],"notices":[]}]'),
('sencha', '[{"warehouseId":"main","firstCount":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0},"counts":[],"days":[{"day":20810,"fell":20,"ours":3}],"shortDepartureIds":[],"notices":[]}]');
INSERT INTO read_model.snapshots OVERRIDING SYSTEM VALUE VALUES
('["annex","KjvN6rqJD0IQ3A29VvlIqH"]', '{"earliestMs":1798004930630,"latestMs":1798004930630,"receivedAtMs":1798004930772,"warehouse":null,"clockWentBackAtMs":0}'),
('["main","whole"]', '{"earliestMs":1798004942592,"latestMs":1798004942594,"receivedAtMs":1798004942594,"warehouse":{"earliestMs":1798004942592,"latestMs":1798004942592},"clockWentBackAtMs":0}');
INSERT INTO read_model.stock OVERRIDING SYSTEM VALUE VALUES
('assam', '{"product":{"productId":"assam","sku":"assam","name":"assam","category":"Teas"},"batches":[{"warehouseId":"main","batchId":"A-1","itemId":"assam","expiresAtMs":1805780912125,"counted":54,"time":{"earliestMs":1798004940405,"latestMs":1798004940409,"receivedAtMs":1798004940409,"warehouse":{"earliestMs":1798004940406,"latestMs":1798004940406},"clockWentBackAtMs":0},"scope":"whole","held":6,"committed":6,"damaged":2,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0},{"warehouseId":"main","batchId":"A-2","itemId":"assam","expiresAtMs":1832564912125,"counted":40,"time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":80,"sold":15,"announced":61,"nextExpiryMs":1805780912125}', 'Teas', '15', 'ASSAM
ASSAM
ASSAM', 'f', '1805780912125'),
('caddy', '{"product":{"productId":"caddy","sku":"caddy","name":"caddy","category":null},"batches":[{"warehouseId":"annex","batchId":null,"itemId":"caddy","expiresAtMs":null,"counted":30,"time":{"earliestMs":1798004930630,"latestMs":1798004930630,"receivedAtMs":1798004930772,"warehouse":null,"clockWentBackAtMs":0},"scope":"KjvN6rqJD0IQ3A29VvlIqH","held":0,"committed":8,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":8,"announced":22,"nextExpiryMs":null}', NULL, '8', 'CADDY
CADDY
CADDY', 'f', NULL),
('kettle', '{"product":{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"kettle","expiresAtMs":null,"counted":20,"time":{"earliestMs":1798004940405,"latestMs":1798004940409,"receivedAtMs":1798004940409,"warehouse":{"earliestMs":1798004940406,"latestMs":1798004940406},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":20,"nextExpiryMs":null}', 'Pots', '4', 'KETTLE
KETTLE
KETTLE', 'f', NULL),
('oolong', '{"product":{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"oolong","expiresAtMs":null,"counted":0,"time":{"earliestMs":1798004938917,"latestMs":1798004938928,"receivedAtMs":1798004938928,"warehouse":{"earliestMs":1798004938927,"latestMs":1798004938927},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":0,"nextExpiryMs":null}', NULL, '4', 'OOLONG
OOLONG
OOLONG', 't', NULL),
('rooibos', '{"product":{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"rooibos","expiresAtMs":null,"counted":20,"time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0},"scope":"whole","held":3,"committed":4,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":8,"announced":13,"nextExpiryMs":null}', 'Teas', '8', 'ROOIBOS
ROOIBOS
ROOIBOS', 'f', NULL),
('sencha', '{"product":{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"sencha","expiresAtMs":null,"counted":0,"time":{"earliestMs":1798004938917,"latestMs":1798004938928,"receivedAtMs":1798004938928,"warehouse":{"earliestMs":1798004938927,"latestMs":1798004938927},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":0,"nextExpiryMs":null}', NULL, '4', 'SENCHA
SENCHA
SENCHA', 't', NULL);
INSERT INTO read_model.warehouses OVERRIDING SYSTEM VALUE VALUES
('[]', '{"all":[{"warehouseId":"main","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":86400000,"countedAtMs":1798004942592,"stale":false},{"warehouseId":"annex","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":null,"countedAtMs":1798004930630,"stale":false}],"termsPosition":1,"reviewedPosition":1}', '1798091342592');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
