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
('1', 'c02dbcb9-fc46-4ea7-b90b-3f1f47943c2a', 'SNAPSHOT_IGNORED', '1', '1798004929283', '77ef7c47-a01b-42d1-984c-6a02b4aa2478', '{"warehouseId":"annex","startedAtMs":1798004929164,"reason":"No file is waiting."}', NULL, NULL),
('2', 'e75bd199-9fd0-487f-9638-892c16fd479c', 'SNAPSHOT_OPENED', '1', '1798004929450', 'ceac826b-8848-4263-a155-4fff5a085907', '{"warehouseId":"main","time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0},"fetchedMs":1798004929369}', NULL, NULL),
('3', '2afb3f42-dbce-49a3-9606-cc95e8d8d8b3', 'PRODUCT_COUNTED', '1', '1798004929465', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"warehouseId":"main","productId":"rooibos","sku":"rooibos","itemId":"rooibos","name":"rooibos","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0}}', NULL, NULL),
('4', '3538c47f-7048-462f-8d1b-97f1f60aed93', 'PRODUCT_COUNTED', '1', '1798004929465', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0}}', NULL, NULL),
('5', '37c74e2b-7d48-4c96-9c3e-26d6d766d229', 'PRODUCT_COUNTED', '1', '1798004929465', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","expiresAtMs":1805780912125,"quantity":60,"scope":"whole"},{"batchId":"A-2","expiresAtMs":1832564912125,"quantity":40,"scope":"whole"}],"time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0}}', NULL, NULL),
('6', 'f8152224-0641-4668-81d3-02ee4e4bd46c', 'PRODUCT_COUNTED', '1', '1798004929465', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0}}', NULL, NULL),
('7', '842d710a-7dc6-4636-9b52-849239c41aba', 'PRODUCT_COUNTED', '1', '1798004929465', '5673470f-aa3b-4645-9930-ab0b76dcd133', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0}}', NULL, NULL),
('8', '2cee9655-69dc-443a-8f45-4354f9896b2c', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798004929499', '38f92b66-b4f7-4600-a020-1fc3f2583799', '{"warehouseId":"main","startedAtMs":1798004929249,"scope":"whole","time":{"earliestMs":1798004929251,"latestMs":1798004929424,"receivedAtMs":1798004929424,"warehouse":{"earliestMs":1798004929369,"latestMs":1798004929369},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('9', 'f034c826-cfc8-438a-aebd-0228e3664c93', 'SYNC_REQUESTED', '1', '1798004930521', '3e0fe4db-342c-4e79-90bf-2457002d4852', '{"warehouseId":"main"}', NULL, NULL),
('10', 'bc19bc1f-a1b0-4d08-8713-9d97aaf15079', 'SNAPSHOT_OPENED', '1', '1798004930534', '8a455769-b2db-4a0f-a053-76f1332e1116', '{"warehouseId":"main","time":{"earliestMs":1798004930527,"latestMs":1798004930534,"receivedAtMs":1798004930534,"warehouse":{"earliestMs":1798004930528,"latestMs":1798004930528},"clockWentBackAtMs":0},"fetchedMs":1798004930528}', NULL, NULL),
('11', '6c696fea-b5cc-4f08-9cd2-c44ecc594230', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798004930542', '28e9046d-9d0c-4acd-aa45-961cca20d17a', '{"warehouseId":"main","startedAtMs":1798004930527,"scope":"whole","time":{"earliestMs":1798004930527,"latestMs":1798004930534,"receivedAtMs":1798004930534,"warehouse":{"earliestMs":1798004930528,"latestMs":1798004930528},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('12', '01e94f7e-b3fb-479a-b5a3-77405a95fdcf', 'IMPORT_OPENED', '1', '1798004930773', '4b773c94-bac2-40b2-9160-4eb4635f7a9c', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798004930630,"latestMs":1798004930630,"receivedAtMs":1798004930772,"warehouse":null,"clockWentBackAtMs":0},"besidePulls":false}', NULL, NULL),
('13', '101f5dea-f341-4611-ba13-b4dc26735ba2', 'PRODUCT_COUNTED', '1', '1798004930847', '30d8324d-0cff-45a9-ae8f-f5bdb672a690', '{"warehouseId":"annex","productId":"caddy","sku":"caddy","itemId":"caddy","name":"caddy","category":null,"batches":[{"batchId":null,"expiresAtMs":null,"quantity":30,"scope":"KjvN6rqJD0IQ3A29VvlIqH"}],"time":{"earliestMs":1798004930630,"latestMs":1798004930630,"receivedAtMs":1798004930772,"warehouse":null,"clockWentBackAtMs":0}}', NULL, NULL),
('14', 'd58644ca-2e45-44f0-b7f1-aa60dc8d5b15', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798004930849', '1b94dee5-4b03-4fc9-b220-8f8430ca5c3f', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798004930630,"latestMs":1798004930630,"receivedAtMs":1798004930772,"warehouse":null,"clockWentBackAtMs":0},"productCount":1,"warnings":[],"warningCount":0,"startedAtMs":1798004930630}', NULL, NULL),
('15', '67061d8a-5b09-466d-889b-9a51f674af68', 'NOTICE_RECEIVED', '1', '1798004931156', 'f7b2b460-9ffe-4012-82de-d323f5f93c21', '{"warehouseId":"main","noticeId":"n-1","itemId":"kettle","productId":"kettle","batchId":null,"quantityDelta":5,"occurredAtMs":1798004931131,"expiresAtMs":null,"moment":{"earliestMs":0,"latestMs":1798004931156,"warehouse":{"atMs":1798004931131,"steadySinceMs":1798004930534,"fallbackMs":1798004931156}}}', NULL, NULL),
('16', 'd7a21089-ab04-4af2-8c89-6c7eaf7cd344', 'SYNC_REQUESTED', '1', '1798004931187', '2c6360f4-41ca-47a3-b425-a3a26be72250', '{"warehouseId":"main"}', NULL, NULL),
('17', '15bc947e-fdf7-4b14-a14f-24e64288b215', 'INVENTORY_SYNC_FAILED', '1', '1798004931200', 'c1d4c7e7-ab03-4c2f-903c-8855b0d74d23', '{"warehouseId":"main","startedAtMs":1798004931193,"error":"The warehouse answered 500 to GET /api/v1/inventory."}', NULL, NULL),
('18', '7078b1b7-9747-4944-9fd7-9b4fd31b4c95', 'SYNC_REQUESTED', '1', '1798004931216', 'af459576-d1c0-455f-b7fa-3bbab23e7a90', '{"warehouseId":"main"}', NULL, NULL),
('19', 'da2014dc-5ca1-4857-8309-884cedfd65f1', 'SNAPSHOT_OPENED', '1', '1798004931225', 'e938c47a-058c-4cbe-bcea-9f7377234ad6', '{"warehouseId":"main","time":{"earliestMs":1798004931222,"latestMs":1798004931225,"receivedAtMs":1798004931225,"warehouse":{"earliestMs":1798004931223,"latestMs":1798004931223},"clockWentBackAtMs":0},"fetchedMs":1798004931223}', NULL, NULL),
('20', '54f50619-0932-46f5-9c1f-16da23398c22', 'PRODUCT_COUNTED', '1', '1798004931228', '587c3780-2133-4026-9d8b-7b2e02a1b91d', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":59,"expiresAtMs":1805780912125,"scope":"whole"}],"time":{"earliestMs":1798004931222,"latestMs":1798004931225,"receivedAtMs":1798004931225,"warehouse":{"earliestMs":1798004931223,"latestMs":1798004931223},"clockWentBackAtMs":0}}', NULL, NULL),
('21', '8eef2b76-eff5-4d1d-beea-4289e81167a4', 'PRODUCT_COUNTED', '1', '1798004931228', '587c3780-2133-4026-9d8b-7b2e02a1b91d', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":25,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798004931222,"latestMs":1798004931225,"receivedAtMs":1798004931225,"warehouse":{"earliestMs":1798004931223,"latestMs":1798004931223},"clockWentBackAtMs":0}}', NULL, NULL),
('22', '0327cf2b-3bbf-4631-af54-4f7f12475f92', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798004931234', '15ef47de-24ca-41a5-b054-b612828bf620', '{"warehouseId":"main","startedAtMs":1798004931222,"scope":"whole","time":{"earliestMs":1798004931222,"latestMs":1798004931225,"receivedAtMs":1798004931225,"warehouse":{"earliestMs":1798004931223,"latestMs":1798004931223},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('23', 'bb7092c6-35b8-4cc6-8ba8-714ff98a8277', 'SYNC_REQUESTED', '1', '1798004938903', '15a440ab-e3a0-4a1d-a7a3-b5db956c7b7a', '{"warehouseId":"main"}', NULL, NULL),
('24', '0036053d-4672-4dc8-bff2-82fc030aa919', 'SNAPSHOT_OPENED', '1', '1798004938928', 'b5b0668c-8250-472f-9950-6b4fd74e76ae', '{"warehouseId":"main","time":{"earliestMs":1798004938917,"latestMs":1798004938928,"receivedAtMs":1798004938928,"warehouse":{"earliestMs":1798004938927,"latestMs":1798004938927},"clockWentBackAtMs":0},"fetchedMs":1798004938927}', NULL, NULL),
('25', '826636a2-cc09-43eb-8bd6-7b41514b2e32', 'PRODUCT_COUNTED', '1', '1798004938940', 'd1455dbf-5b88-451d-8c63-3fb772853c27', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798004938917,"latestMs":1798004938928,"receivedAtMs":1798004938928,"warehouse":{"earliestMs":1798004938927,"latestMs":1798004938927},"clockWentBackAtMs":0}}', NULL, NULL),
('26', 'b5d7770d-febe-4099-9ddb-68c3015ad345', 'PRODUCT_COUNTED', '1', '1798004938940', 'd1455dbf-5b88-451d-8c63-3fb772853c27', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798004938917,"latestMs":1798004938928,"receivedAtMs":1798004938928,"warehouse":{"earliestMs":1798004938927,"latestMs":1798004938927},"clockWentBackAtMs":0}}', NULL, NULL),
('27', '640cffbb-2eb8-4c63-a4cb-c75588848d40', 'PRODUCT_COUNTED', '1', '1798004938940', 'd1455dbf-5b88-451d-8c63-3fb772853c27', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798004938917,"latestMs":1798004938928,"receivedAtMs":1798004938928,"warehouse":{"earliestMs":1798004938927,"latestMs":1798004938927},"clockWentBackAtMs":0}}', NULL, NULL),
('28', '0fdabb52-2964-49ba-b46c-1cb2482d8014', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798004938947', 'cd4ef279-9b93-49ea-a274-f1af2ce9dad1', '{"warehouseId":"main","startedAtMs":1798004938917,"scope":"whole","time":{"earliestMs":1798004938917,"latestMs":1798004938928,"receivedAtMs":1798004938928,"warehouse":{"earliestMs":1798004938927,"latestMs":1798004938927},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('29', '4d6f34cf-a656-493a-ab81-1b79f75a8918', 'SYNC_REQUESTED', '1', '1798004939134', '7b71af8f-aca6-443f-8636-f3e5cb0db7fe', '{"warehouseId":"main"}', NULL, NULL),
('30', '03b7f007-6df7-43a5-90ff-e3b49fc85a41', 'SYNC_REQUESTED', '1', '1798004939134', '6fc4ac69-14b4-4462-9944-9eab76e599a7', '{"warehouseId":"main"}', NULL, NULL),
('31', '342d64b7-0db8-42d4-9a58-8297a043dcd0', 'SYNC_REQUESTED', '1', '1798004939134', '082a2fc3-bac0-4f08-8c57-969ccad07c6f', '{"warehouseId":"main"}', NULL, NULL),
('32', '66dcc3c6-9186-4867-9e80-c4c7f7fbb617', 'SNAPSHOT_OPENED', '1', '1798004939151', 'a7cf771a-7319-43f8-a0a4-dcbe970c1c6c', '{"warehouseId":"main","time":{"earliestMs":1798004939145,"latestMs":1798004939151,"receivedAtMs":1798004939151,"warehouse":{"earliestMs":1798004939149,"latestMs":1798004939149},"clockWentBackAtMs":0},"fetchedMs":1798004939149}', NULL, NULL),
('33', 'e772f1c5-d9d9-464a-9fd5-f1c12f923e0b', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798004939161', 'd254c2e8-0b81-4eff-9664-11e3f230aa6c', '{"warehouseId":"main","startedAtMs":1798004939145,"scope":"whole","time":{"earliestMs":1798004939145,"latestMs":1798004939151,"receivedAtMs":1798004939151,"warehouse":{"earliestMs":1798004939149,"latestMs":1798004939149},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('34', '80545795-5290-42bd-b482-3372d6737efd', 'SYNC_REQUESTED', '1', '1798004940398', '463abcdb-0a24-4cc3-8f38-6255cda5be13', '{"warehouseId":"main"}', NULL, NULL),
('35', 'f97515a8-bfb7-4801-a6ba-82b7ed5179b5', 'SNAPSHOT_OPENED', '1', '1798004940409', 'f83a1b31-f634-4079-a544-959cf1cb6757', '{"warehouseId":"main","time":{"earliestMs":1798004940405,"latestMs":1798004940409,"receivedAtMs":1798004940409,"warehouse":{"earliestMs":1798004940406,"latestMs":1798004940406},"clockWentBackAtMs":0},"fetchedMs":1798004940406}', NULL, NULL),
('36', '5cc09624-635b-49de-8330-3b97da681fd0', 'PRODUCT_COUNTED', '1', '1798004940416', '26a704cd-f25b-4bfa-b774-0c685b2b899a', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805780912125,"scope":"whole"}],"time":{"earliestMs":1798004940405,"latestMs":1798004940409,"receivedAtMs":1798004940409,"warehouse":{"earliestMs":1798004940406,"latestMs":1798004940406},"clockWentBackAtMs":0}}', NULL, NULL),
('37', '00a16bac-210e-4a5d-ad8b-283040fa3d30', 'PRODUCT_COUNTED', '1', '1798004940416', '26a704cd-f25b-4bfa-b774-0c685b2b899a', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798004940405,"latestMs":1798004940409,"receivedAtMs":1798004940409,"warehouse":{"earliestMs":1798004940406,"latestMs":1798004940406},"clockWentBackAtMs":0}}', NULL, NULL),
('38', '2dcc9b81-78cd-4854-a323-26b857a57052', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798004940422', 'e2bd4112-1204-457d-b718-b0b8f5fe420e', '{"warehouseId":"main","startedAtMs":1798004940405,"scope":"whole","time":{"earliestMs":1798004940405,"latestMs":1798004940409,"receivedAtMs":1798004940409,"warehouse":{"earliestMs":1798004940406,"latestMs":1798004940406},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('39', 'e88ffab6-4d74-4819-9bc4-2ad042425ad2', 'SYNC_REQUESTED', '1', '1798004942590', '1a212a18-f9b0-4a94-aca2-38d7cae50238', '{"warehouseId":"main"}', NULL, NULL),
('40', 'bc2127d4-b5e0-4b94-9e14-6716ddec923a', 'SNAPSHOT_OPENED', '1', '1798004942594', 'aa202f64-5cfc-41f2-b01e-f9eb49670837', '{"warehouseId":"main","time":{"earliestMs":1798004942592,"latestMs":1798004942594,"receivedAtMs":1798004942594,"warehouse":{"earliestMs":1798004942592,"latestMs":1798004942592},"clockWentBackAtMs":0},"fetchedMs":1798004942592}', NULL, NULL),
('41', 'bef1ad7b-c0a8-4bef-99ab-1793310f6b2c', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798004942597', '5cf90d32-e5df-4767-9280-dc9a7d90d1ac', '{"warehouseId":"main","startedAtMs":1798004942591,"scope":"whole","time":{"earliestMs":1798004942592,"latestMs":1798004942594,"receivedAtMs":1798004942594,"warehouse":{"earliestMs":1798004942592,"latestMs":1798004942592},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('order-submission', '82', '965f3fc7-49e2-486b-bc3d-3cde50efba12');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:48:44.743122');
INSERT INTO public.pace OVERRIDING SYSTEM VALUE VALUES
('main', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:48:44.822317');
INSERT INTO read_model.counts OVERRIDING SYSTEM VALUE VALUES
('["annex","caddy"]', '{"warehouseId":"annex","productId":"caddy","sku":"caddy","itemId":"caddy","name":"caddy","category":null,"batches":[{"batchId":null,"expiresAtMs":null,"quantity":30,"scope":"KjvN6rqJD0IQ3A29VvlIqH"}]}', 'annex', 'caddy', '78'),
('["main","assam"]', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805780912125,"scope":"whole"},{"batchId":"A-2","expiresAtMs":1832564912125,"quantity":40,"scope":"whole"}]}', 'main', 'assam', '60'),
('["main","kettle"]', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole"}]}', 'main', 'kettle', '73'),
('["main","oolong"]', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[]}', 'main', 'oolong', '51'),
('["main","rooibos"]', '{"warehouseId":"main","productId":"rooibos","sku":"rooibos","itemId":"rooibos","name":"rooibos","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}]}', 'main', 'rooibos', '8'),
('["main","sencha"]', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[]}', 'main', 'sencha', '79');
INSERT INTO read_model.feeds OVERRIDING SYSTEM VALUE VALUES
('annex', '{"requestedAtMs":null,"lastPull":{"startedAtMs":1798004930630,"endedAtMs":1798004930849},"opened":null,"snapshot":{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798004930630,"latestMs":1798004930630,"receivedAtMs":1798004930772,"warehouse":null,"clockWentBackAtMs":0},"productCount":1,"warnings":[],"warningCount":0,"startedAtMs":1798004930630},"importing":null,"failures":0,"error":null}'),
('main', '{"requestedAtMs":null,"lastPull":{"startedAtMs":1798004942591,"endedAtMs":1798004942597},"opened":{"time":{"earliestMs":1798004942592,"latestMs":1798004942594,"receivedAtMs":1798004942594,"warehouse":{"earliestMs":1798004942592,"latestMs":1798004942592},"clockWentBackAtMs":0},"fetchedMs":1798004942592},"snapshot":{"warehouseId":"main","startedAtMs":1798004942591,"scope":"whole","time":{"earliestMs":1798004942592,"latestMs":1798004942594,"receivedAtMs":1798004942594,"warehouse":{"earliestMs":1798004942592,"latestMs":1798004942592},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0},"importing":null,"failures":0,"error":null}');
INSERT INTO read_model.imported_scopes OVERRIDING SYSTEM VALUE VALUES
('["annex","KjvN6rqJD0IQ3A29VvlIqH"]', '{"earliestMs":1798004930630}');
INSERT INTO read_model.items OVERRIDING SYSTEM VALUE VALUES
('["annex","caddy"]', '{"productId":"caddy"}'),
('["main","assam"]', '{"productId":"assam"}'),
('["main","kettle"]', '{"productId":"kettle"}'),
('["main","oolong"]', '{"productId":"oolong"}'),
('["main","rooibos"]', '{"productId":"rooibos"}'),
('["main","sencha"]', '{"productId":"sencha"}');
INSERT INTO read_model.notices OVERRIDING SYSTEM VALUE VALUES
('["main","n-1"]', '{"receivedAtMs":1798004931156}');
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
