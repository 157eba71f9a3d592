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
CREATE TABLE feeds (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE counts (
  id           text COLLATE "C" PRIMARY KEY,
  state        json NOT NULL,
  warehouse_id text COLLATE "C" NOT NULL,
  product_id   text COLLATE "C" NOT NULL,
  bucket       integer NOT NULL
);
CREATE INDEX ON counts (warehouse_id, product_id);
CREATE INDEX ON counts (warehouse_id, bucket, product_id);

CREATE TABLE imported_scopes (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE products (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE skus (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE notices (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE items (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

RESET search_path;
SELECT guard_tables('read_model');

INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES
('1', '9108374a-569b-417e-95cc-ac5ddc7d7ee2', 'SNAPSHOT_IGNORED', '1', '1798007591560', '0bf3b1d9-a083-4b1b-97b2-17ca308bd539', '{"warehouseId":"annex","startedAtMs":1798007591544,"reason":"No file is waiting."}', NULL, NULL),
('2', 'dc51b687-f029-4d24-81e4-1fefff95333c', 'SNAPSHOT_OPENED', '1', '1798007591610', '512d0a23-ac68-498b-ad28-67a0463646ff', '{"warehouseId":"main","time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0},"fetchedMs":1798007591576}', NULL, NULL),
('3', 'b47efef7-749e-49ca-badc-acfec627236a', 'PRODUCT_COUNTED', '1', '1798007591627', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"warehouseId":"main","productId":"rooibos","sku":"rooibos","itemId":"rooibos","name":"rooibos","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0}}', NULL, NULL),
('4', 'ab0a521a-a385-4038-8856-edfa1d5a80d3', 'PRODUCT_COUNTED', '1', '1798007591627', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0}}', NULL, NULL),
('5', '19f212d0-cf3b-4f3b-bea5-eccb4441e320', 'PRODUCT_COUNTED', '1', '1798007591627', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","expiresAtMs":1805783586833,"quantity":60,"scope":"whole"},{"batchId":"A-2","expiresAtMs":1832567586833,"quantity":40,"scope":"whole"}],"time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0}}', NULL, NULL),
('6', 'f2c63755-32ed-44b9-9395-0e2faf157326', 'PRODUCT_COUNTED', '1', '1798007591627', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0}}', NULL, NULL),
('7', '6ca1923a-a5e8-4361-9560-13525ab88aea', 'PRODUCT_COUNTED', '1', '1798007591627', '671f82da-3dcc-45d5-a9b2-5b3a79c385c8', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0}}', NULL, NULL),
('8', '54f9fae6-f8c3-46d1-8391-e54dda1eaf33', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798007591636', '16ed2529-ae83-4723-9d62-45ec21a1a5e5', '{"warehouseId":"main","startedAtMs":1798007591556,"scope":"whole","time":{"earliestMs":1798007591557,"latestMs":1798007591603,"receivedAtMs":1798007591603,"warehouse":{"earliestMs":1798007591576,"latestMs":1798007591576},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('9', '37e65457-7cdb-404a-9c5e-a09f0fc3e505', 'SYNC_REQUESTED', '1', '1798007592144', 'f006fc7b-9866-4213-91c2-04d1ba979a57', '{"warehouseId":"main"}', NULL, NULL),
('10', '9b2c99d9-8c1b-4350-804e-e18e2a1f6be8', 'SNAPSHOT_OPENED', '1', '1798007592151', '12f5d415-b93e-44c9-96ec-4692213ef11e', '{"warehouseId":"main","time":{"earliestMs":1798007592148,"latestMs":1798007592151,"receivedAtMs":1798007592151,"warehouse":{"earliestMs":1798007592149,"latestMs":1798007592149},"clockWentBackAtMs":0},"fetchedMs":1798007592149}', NULL, NULL),
('11', 'bf04f41b-c599-49b1-bc7f-5777d6fc3839', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798007592153', 'dc1c7c2e-18de-44ba-988d-07c5997fd439', '{"warehouseId":"main","startedAtMs":1798007592148,"scope":"whole","time":{"earliestMs":1798007592148,"latestMs":1798007592151,"receivedAtMs":1798007592151,"warehouse":{"earliestMs":1798007592149,"latestMs":1798007592149},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('12', 'a8c9d756-801e-4194-b1d2-c91269036f4c', 'IMPORT_OPENED', '1', '1798007592220', 'ec558d89-d2df-45d2-95a2-f1cb480c5984', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798007592172,"latestMs":1798007592172,"receivedAtMs":1798007592220,"warehouse":null,"clockWentBackAtMs":0},"besidePulls":false}', NULL, NULL),
('13', 'd333d718-e6bc-42f5-8461-17a719f73e03', 'PRODUCT_COUNTED', '1', '1798007592224', '6e14e736-d94c-45a6-8333-5d587172d6a8', '{"warehouseId":"annex","productId":"caddy","sku":"caddy","itemId":"caddy","name":"caddy","category":null,"batches":[{"batchId":null,"expiresAtMs":null,"quantity":30,"scope":"KjvN6rqJD0IQ3A29VvlIqH"}],"time":{"earliestMs":1798007592172,"latestMs":1798007592172,"receivedAtMs":1798007592220,"warehouse":null,"clockWentBackAtMs":0}}', NULL, NULL),
('14', '92af8b15-c697-4087-8409-a04f7ef687d9', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798007592226', '8b1137b0-1a50-4d0b-89a6-5fd8d97476b3', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798007592172,"latestMs":1798007592172,"receivedAtMs":1798007592220,"warehouse":null,"clockWentBackAtMs":0},"productCount":1,"warnings":[],"warningCount":0,"startedAtMs":1798007592172}', NULL, NULL),
('15', 'e8879b13-b9ff-4b37-b981-b94113b7d382', 'NOTICE_RECEIVED', '1', '1798007592401', '5662e24b-91c4-441f-a52a-f94ebbf83572', '{"warehouseId":"main","noticeId":"n-1","itemId":"kettle","productId":"kettle","batchId":null,"quantityDelta":5,"occurredAtMs":1798007592393,"expiresAtMs":null,"moment":{"earliestMs":0,"latestMs":1798007592401,"warehouse":{"atMs":1798007592393,"steadySinceMs":1798007592151,"fallbackMs":1798007592401}}}', NULL, NULL),
('16', '42b7c7c0-6294-40ec-aac0-4ac1fcf4296a', 'SYNC_REQUESTED', '1', '1798007592414', 'd6aae0bd-874b-4f87-ab35-082b14dec0e0', '{"warehouseId":"main"}', NULL, NULL),
('17', '1e650ff3-99ee-4ff7-98d4-7bf3747643f0', 'INVENTORY_SYNC_FAILED', '1', '1798007592420', 'da199168-626b-47b2-b2a6-3cd9ee56d866', '{"warehouseId":"main","startedAtMs":1798007592416,"error":"The warehouse answered 500 to GET /api/v1/inventory."}', NULL, NULL),
('18', '52763a8c-9d0f-4716-905a-0cfbe63868f2', 'SYNC_REQUESTED', '1', '1798007592431', 'b3a1056a-6c76-4492-9f31-acb9dcffd521', '{"warehouseId":"main"}', NULL, NULL),
('19', '5987139f-f116-4016-8840-f8070b1fc959', 'SNAPSHOT_OPENED', '1', '1798007592434', '38a1cbb6-6cdf-42e3-a12a-22498a3be840', '{"warehouseId":"main","time":{"earliestMs":1798007592432,"latestMs":1798007592434,"receivedAtMs":1798007592434,"warehouse":{"earliestMs":1798007592433,"latestMs":1798007592433},"clockWentBackAtMs":0},"fetchedMs":1798007592433}', NULL, NULL),
('20', 'e18a1ea3-a737-420e-a17d-d24a9172b7d9', 'PRODUCT_COUNTED', '1', '1798007592436', 'ccc1f8a1-dc36-41c2-8ea5-3b83b739f16f', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":59,"expiresAtMs":1805783586833,"scope":"whole"}],"time":{"earliestMs":1798007592432,"latestMs":1798007592434,"receivedAtMs":1798007592434,"warehouse":{"earliestMs":1798007592433,"latestMs":1798007592433},"clockWentBackAtMs":0}}', NULL, NULL),
('21', '6ebc63c7-2d03-4d36-b411-f224ccea0be7', 'PRODUCT_COUNTED', '1', '1798007592436', 'ccc1f8a1-dc36-41c2-8ea5-3b83b739f16f', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":25,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798007592432,"latestMs":1798007592434,"receivedAtMs":1798007592434,"warehouse":{"earliestMs":1798007592433,"latestMs":1798007592433},"clockWentBackAtMs":0}}', NULL, NULL),
('22', 'cecbbabd-65dd-43eb-8edf-687ec0c5476d', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798007592439', '63b44a05-93a7-4b64-ad5d-f2c54bd82d14', '{"warehouseId":"main","startedAtMs":1798007592432,"scope":"whole","time":{"earliestMs":1798007592432,"latestMs":1798007592434,"receivedAtMs":1798007592434,"warehouse":{"earliestMs":1798007592433,"latestMs":1798007592433},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('23', '01da82ed-6890-4f7d-8858-124a6a3b5846', 'SYNC_REQUESTED', '1', '1798007597395', 'b9866e2a-feb4-47c4-a42b-b66ff8c6c81a', '{"warehouseId":"main"}', NULL, NULL),
('24', 'b1cbfc5e-8995-45b7-a8e6-f3305552a2fd', 'SNAPSHOT_OPENED', '1', '1798007597403', 'e9ba7d91-e1ff-4948-98dc-f40003e7be08', '{"warehouseId":"main","time":{"earliestMs":1798007597398,"latestMs":1798007597402,"receivedAtMs":1798007597402,"warehouse":{"earliestMs":1798007597401,"latestMs":1798007597401},"clockWentBackAtMs":0},"fetchedMs":1798007597401}', NULL, NULL),
('25', '3e90527b-f72c-44cc-a8c8-1ee8d880fe14', 'PRODUCT_COUNTED', '1', '1798007597407', '3ba120a1-6a18-4c63-984d-78da84afa4aa', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798007597398,"latestMs":1798007597402,"receivedAtMs":1798007597402,"warehouse":{"earliestMs":1798007597401,"latestMs":1798007597401},"clockWentBackAtMs":0}}', NULL, NULL),
('26', 'a04dc1bc-c1bc-4f72-9985-2906f5efc1cd', 'PRODUCT_COUNTED', '1', '1798007597407', '3ba120a1-6a18-4c63-984d-78da84afa4aa', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798007597398,"latestMs":1798007597402,"receivedAtMs":1798007597402,"warehouse":{"earliestMs":1798007597401,"latestMs":1798007597401},"clockWentBackAtMs":0}}', NULL, NULL),
('27', '0906ca46-9b7b-4896-a238-e5a6e956a7b5', 'PRODUCT_COUNTED', '1', '1798007597407', '3ba120a1-6a18-4c63-984d-78da84afa4aa', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798007597398,"latestMs":1798007597402,"receivedAtMs":1798007597402,"warehouse":{"earliestMs":1798007597401,"latestMs":1798007597401},"clockWentBackAtMs":0}}', NULL, NULL),
('28', '7f01c56f-b67d-405a-b917-30cb5bd92ce7', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798007597409', 'b46be243-263d-4dee-85ac-b45372a151fa', '{"warehouseId":"main","startedAtMs":1798007597398,"scope":"whole","time":{"earliestMs":1798007597398,"latestMs":1798007597402,"receivedAtMs":1798007597402,"warehouse":{"earliestMs":1798007597401,"latestMs":1798007597401},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('29', '49ff0e7e-f5f9-4cd0-aa4b-db20c432cebb', 'SYNC_REQUESTED', '1', '1798007597608', '975e9e48-42bd-4a0e-896a-e3ff35e631e4', '{"warehouseId":"main"}', NULL, NULL),
('30', '259ed607-61df-441a-b928-d86f9cc560fe', 'SYNC_REQUESTED', '1', '1798007597608', 'c7a5881d-8d21-4b57-a0e0-29418389f94a', '{"warehouseId":"main"}', NULL, NULL),
('31', '754c40eb-9c8f-4894-b8f1-e16ce4f6c034', 'SYNC_REQUESTED', '1', '1798007597608', '0f112c73-a0ca-4707-a8c8-58a200fc31db', '{"warehouseId":"main"}', NULL, NULL),
('32', 'a9e8254a-79d2-4a92-8884-214fa359ce48', 'SNAPSHOT_OPENED', '1', '1798007597616', '31f03ceb-028b-4d00-84f7-13b657703bd1', '{"warehouseId":"main","time":{"earliestMs":1798007597612,"latestMs":1798007597615,"receivedAtMs":1798007597615,"warehouse":{"earliestMs":1798007597614,"latestMs":1798007597614},"clockWentBackAtMs":0},"fetchedMs":1798007597614}', NULL, NULL),
('33', 'c42a8ba5-c662-4624-a6fe-ae33e619ad68', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798007597620', 'fc4a0d87-8610-4121-a270-f1024dca40ed', '{"warehouseId":"main","startedAtMs":1798007597612,"scope":"whole","time":{"earliestMs":1798007597612,"latestMs":1798007597615,"receivedAtMs":1798007597615,"warehouse":{"earliestMs":1798007597614,"latestMs":1798007597614},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('34', '0cb4019d-6314-4ded-8063-58b63988de08', 'SYNC_REQUESTED', '1', '1798007598507', '95652e22-d3a4-461e-86fd-72eca9dc11dd', '{"warehouseId":"main"}', NULL, NULL),
('35', '2b2ca918-28c4-481f-acf1-b41c2354aa9e', 'SNAPSHOT_OPENED', '1', '1798007598516', 'fabea5a9-712c-4ef5-8af4-31d21eada3d6', '{"warehouseId":"main","time":{"earliestMs":1798007598510,"latestMs":1798007598515,"receivedAtMs":1798007598515,"warehouse":{"earliestMs":1798007598511,"latestMs":1798007598511},"clockWentBackAtMs":0},"fetchedMs":1798007598511}', NULL, NULL),
('36', 'a43056ee-fdad-439e-b3ea-f2b5240acb69', 'PRODUCT_COUNTED', '1', '1798007598519', '62e4d834-f141-4017-8a9a-21db8c0950ca', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805783586833,"scope":"whole"}],"time":{"earliestMs":1798007598510,"latestMs":1798007598515,"receivedAtMs":1798007598515,"warehouse":{"earliestMs":1798007598511,"latestMs":1798007598511},"clockWentBackAtMs":0}}', NULL, NULL),
('37', '2f22d1e2-bd83-4cbb-80a7-4f1126ef7518', 'PRODUCT_COUNTED', '1', '1798007598519', '62e4d834-f141-4017-8a9a-21db8c0950ca', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798007598510,"latestMs":1798007598515,"receivedAtMs":1798007598515,"warehouse":{"earliestMs":1798007598511,"latestMs":1798007598511},"clockWentBackAtMs":0}}', NULL, NULL),
('38', '18932993-ed5d-49cf-8b2d-ab69e6d92591', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798007598521', '4d66dd80-4d07-41d1-91a5-2b69d46fba10', '{"warehouseId":"main","startedAtMs":1798007598509,"scope":"whole","time":{"earliestMs":1798007598510,"latestMs":1798007598515,"receivedAtMs":1798007598515,"warehouse":{"earliestMs":1798007598511,"latestMs":1798007598511},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('39', '8b7bdf37-041c-48bc-b67c-e33bb2e17f2d', 'SYNC_REQUESTED', '1', '1798007601034', '1b5386cf-7db0-4261-9d24-8cde7780db1d', '{"warehouseId":"main"}', NULL, NULL),
('40', '27644da1-636a-4a2b-9f8c-43ad28b7c065', 'SNAPSHOT_OPENED', '1', '1798007601043', 'cc87bc43-e8ef-470c-a4bf-ce94b095c241', '{"warehouseId":"main","time":{"earliestMs":1798007601039,"latestMs":1798007601043,"receivedAtMs":1798007601043,"warehouse":{"earliestMs":1798007601040,"latestMs":1798007601040},"clockWentBackAtMs":0},"fetchedMs":1798007601040}', NULL, NULL),
('41', '4a703899-fe26-4b87-84b8-6600a3c35704', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798007601048', '2857f87d-3d85-4dbf-b19c-4ff1ce70525e', '{"warehouseId":"main","startedAtMs":1798007601038,"scope":"whole","time":{"earliestMs":1798007601039,"latestMs":1798007601043,"receivedAtMs":1798007601043,"warehouse":{"earliestMs":1798007601040,"latestMs":1798007601040},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('order-submission', '86', '45456248-1c9d-4d4b-912f-75a5679340cb');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 06:33:07.71675');
INSERT INTO public.pace OVERRIDING SYSTEM VALUE VALUES
('main', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 06:33:07.742814');
INSERT INTO read_model.counts OVERRIDING SYSTEM VALUE VALUES
('["annex","caddy"]', '{"warehouseId":"annex","productId":"caddy","sku":"caddy","itemId":"caddy","name":"caddy","category":null,"batches":[{"batchId":null,"expiresAtMs":null,"quantity":30,"scope":"KjvN6rqJD0IQ3A29VvlIqH"}]}', 'annex', 'caddy', '78'),
('["main","assam"]', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805783586833,"scope":"whole"},{"batchId":"A-2","expiresAtMs":1832567586833,"quantity":40,"scope":"whole"}]}', 'main', 'assam', '60'),
('["main","kettle"]', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole"}]}', 'main', 'kettle', '73'),
('["main","oolong"]', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[]}', 'main', 'oolong', '51'),
('["main","rooibos"]', '{"warehouseId":"main","productId":"rooibos","sku":"rooibos","itemId":"rooibos","name":"rooibos","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}]}', 'main', 'rooibos', '8'),
('["main","sencha"]', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[]}', 'main', 'sencha', '79');
INSERT INTO read_model.feeds OVERRIDING SYSTEM VALUE VALUES
('annex', '{"requestedAtMs":null,"lastPull":{"startedAtMs":1798007592172,"endedAtMs":1798007592226},"opened":null,"snapshot":{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798007592172,"latestMs":1798007592172,"receivedAtMs":1798007592220,"warehouse":null,"clockWentBackAtMs":0},"productCount":1,"warnings":[],"warningCount":0,"startedAtMs":1798007592172},"importing":null,"failures":0,"error":null}'),
('main', '{"requestedAtMs":null,"lastPull":{"startedAtMs":1798007601038,"endedAtMs":1798007601048},"opened":{"time":{"earliestMs":1798007601039,"latestMs":1798007601043,"receivedAtMs":1798007601043,"warehouse":{"earliestMs":1798007601040,"latestMs":1798007601040},"clockWentBackAtMs":0},"fetchedMs":1798007601040},"snapshot":{"warehouseId":"main","startedAtMs":1798007601038,"scope":"whole","time":{"earliestMs":1798007601039,"latestMs":1798007601043,"receivedAtMs":1798007601043,"warehouse":{"earliestMs":1798007601040,"latestMs":1798007601040},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0},"importing":null,"failures":0,"error":null}');
INSERT INTO read_model.imported_scopes OVERRIDING SYSTEM VALUE VALUES
('["annex","KjvN6rqJD0IQ3A29VvlIqH"]', '{"earliestMs":1798007592172}');
INSERT INTO read_model.items OVERRIDING SYSTEM VALUE VALUES
('["annex","caddy"]', '{"productId":"caddy"}'),
('["main","assam"]', '{"productId":"assam"}'),
('["main","kettle"]', '{"productId":"kettle"}'),
('["main","oolong"]', '{"productId":"oolong"}'),
('["main","rooibos"]', '{"productId":"rooibos"}'),
('["main","sencha"]', '{"productId":"sencha"}');
INSERT INTO read_model.notices OVERRIDING SYSTEM VALUE VALUES
('["main","n-1"]', '{"receivedAtMs":1798007592401}');
INSERT INTO read_model.products OVERRIDING SYSTEM VALUE VALUES
('assam', '{"sku":"assam"}'),
('caddy', '{"sku":"caddy"}'),
('kettle', '{"sku":"kettle"}'),
('oolong', '{"sku":"oolong"}'),
('rooibos', '{"sku":"rooibos"}'),
('sencha', '{"sku":"sencha"}');
INSERT INTO read_model.skus OVERRIDING SYSTEM VALUE VALUES
('assam', '{"productId":"assam"}'),
('caddy', '{"productId":"caddy"}'),
('kettle', '{"productId":"kettle"}'),
('oolong', '{"productId":"oolong"}'),
('rooibos', '{"productId":"rooibos"}'),
('sencha', '{"productId":"sencha"}');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
