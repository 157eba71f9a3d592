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
('1', 'c6400ee0-f1c7-43c3-83b1-60b4e36637fd', 'SNAPSHOT_IGNORED', '1', '1798003143259', '740ccc56-aa01-4c49-b3d5-8a74e366ebb2', '{"warehouseId":"annex","startedAtMs":1798003143172,"reason":"No file is waiting."}', NULL, NULL),
('2', '17dfd5a8-91a9-4d50-9ebc-a58c41615089', 'SNAPSHOT_OPENED', '1', '1798003143394', '5fd41926-d437-4239-a003-c55ecf81abb8', '{"warehouseId":"main","time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0},"fetchedMs":1798003143304}', NULL, NULL),
('3', 'f39d61b8-bd5b-44e0-bcdf-0fd693aa66e2', 'PRODUCT_COUNTED', '1', '1798003143429', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"warehouseId":"main","productId":"rooibos","sku":"rooibos","itemId":"rooibos","name":"rooibos","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0}}', NULL, NULL),
('4', '7233a28c-9ae4-4136-a446-19b8d970104c', 'PRODUCT_COUNTED', '1', '1798003143429', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0}}', NULL, NULL),
('5', 'dcd967db-a02f-4ad7-b5b8-e4806f7b3944', 'PRODUCT_COUNTED', '1', '1798003143429', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","expiresAtMs":1805779136579,"quantity":60,"scope":"whole"},{"batchId":"A-2","expiresAtMs":1832563136579,"quantity":40,"scope":"whole"}],"time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0}}', NULL, NULL),
('6', 'e302fcb1-e1f6-4ae8-a71c-ee48340ecc26', 'PRODUCT_COUNTED', '1', '1798003143429', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0}}', NULL, NULL),
('7', '7711c2b5-e4f1-43f2-bcc6-be96e2610d7e', 'PRODUCT_COUNTED', '1', '1798003143429', 'b9ac48d9-50ee-48ab-91c4-c5d24f134de5', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0}}', NULL, NULL),
('8', 'da85d5dc-8817-410f-964e-810ddacc42e6', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798003143481', '5c146d92-a975-4f52-ae93-4836bf93fb10', '{"warehouseId":"main","startedAtMs":1798003143232,"scope":"whole","time":{"earliestMs":1798003143233,"latestMs":1798003143373,"receivedAtMs":1798003143373,"warehouse":{"earliestMs":1798003143304,"latestMs":1798003143304},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('9', '4a2f9548-9af1-48ab-8f7e-92e6fb532911', 'SYNC_REQUESTED', '1', '1798003144005', 'd15ebe0d-0a5f-4713-a21c-1afe70f5df1a', '{"warehouseId":"main"}', NULL, NULL),
('10', '09824660-7452-41a6-a11b-ab44c589a76b', 'SNAPSHOT_OPENED', '1', '1798003144026', '271bb068-a54b-4a04-a707-f877673e5603', '{"warehouseId":"main","time":{"earliestMs":1798003144011,"latestMs":1798003144021,"receivedAtMs":1798003144021,"warehouse":{"earliestMs":1798003144017,"latestMs":1798003144017},"clockWentBackAtMs":0},"fetchedMs":1798003144017}', NULL, NULL),
('11', '39861f91-8834-42ff-836d-8b855fd4e6ba', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798003144036', 'f3cf15fa-5c86-4e8b-83e3-6b367f5cb04d', '{"warehouseId":"main","startedAtMs":1798003144011,"scope":"whole","time":{"earliestMs":1798003144011,"latestMs":1798003144021,"receivedAtMs":1798003144021,"warehouse":{"earliestMs":1798003144017,"latestMs":1798003144017},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('12', '4f7fc45b-b5fa-47e8-ad3b-91634c0ac1d4', 'IMPORT_OPENED', '1', '1798003144291', '91788cdc-b638-49df-9eba-42be97fc1fdc', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798003144145,"latestMs":1798003144145,"receivedAtMs":1798003144291,"warehouse":null,"clockWentBackAtMs":0},"besidePulls":false}', NULL, NULL),
('13', '00c206d9-c0b0-44c6-a629-db1c45af1362', 'PRODUCT_COUNTED', '1', '1798003144307', 'cecd53f3-987a-42cd-a160-14b3192b9a2a', '{"warehouseId":"annex","productId":"caddy","sku":"caddy","itemId":"caddy","name":"caddy","category":null,"batches":[{"batchId":null,"expiresAtMs":null,"quantity":30,"scope":"KjvN6rqJD0IQ3A29VvlIqH"}],"time":{"earliestMs":1798003144145,"latestMs":1798003144145,"receivedAtMs":1798003144291,"warehouse":null,"clockWentBackAtMs":0}}', NULL, NULL),
('14', '0baf1882-2d27-4d6f-b81c-3a116fbf2283', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798003144319', '8aeaa74f-dde7-465b-81b6-4def021dfbf4', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798003144145,"latestMs":1798003144145,"receivedAtMs":1798003144291,"warehouse":null,"clockWentBackAtMs":0},"productCount":1,"warnings":[],"warningCount":0,"startedAtMs":1798003144145}', NULL, NULL),
('15', 'aa2b22b9-1500-422b-8a4c-4ee1142c5514', 'NOTICE_RECEIVED', '1', '1798003144644', '191bbbc0-4ede-41fc-9659-ec69f8841055', '{"warehouseId":"main","noticeId":"n-1","itemId":"kettle","productId":"kettle","batchId":null,"quantityDelta":5,"occurredAtMs":1798003144622,"expiresAtMs":null,"moment":{"earliestMs":0,"latestMs":1798003144644,"warehouse":{"atMs":1798003144622,"steadySinceMs":1798003144021,"fallbackMs":1798003144644}}}', NULL, NULL),
('16', 'd21ae529-89b9-47b2-aa1a-f12953e78fcb', 'SYNC_REQUESTED', '1', '1798003144676', '015b9f81-ad86-4574-884d-b8d5ec1e9218', '{"warehouseId":"main"}', NULL, NULL),
('17', 'e5f248f6-c594-4444-b894-f4018470470c', 'INVENTORY_SYNC_FAILED', '1', '1798003144688', '9e7f6a76-607f-4da5-b593-6a9775030447', '{"warehouseId":"main","startedAtMs":1798003144679,"error":"The warehouse answered 500 to GET /api/v1/inventory."}', NULL, NULL),
('18', 'b1d740df-bfb4-4075-853d-965b2f13d258', 'SYNC_REQUESTED', '1', '1798003144709', 'd8d777f9-e06a-42af-a05b-6e699effb0d9', '{"warehouseId":"main"}', NULL, NULL),
('19', 'db60dc6a-249f-40f2-8a0e-82c0051d8790', 'SNAPSHOT_OPENED', '1', '1798003144714', '31f61c9f-b8c8-4135-b528-979ac273cbf6', '{"warehouseId":"main","time":{"earliestMs":1798003144711,"latestMs":1798003144714,"receivedAtMs":1798003144714,"warehouse":{"earliestMs":1798003144712,"latestMs":1798003144712},"clockWentBackAtMs":0},"fetchedMs":1798003144712}', NULL, NULL),
('20', 'e8b2af72-1ff2-4741-9d6b-82a8ba8a0e80', 'PRODUCT_COUNTED', '1', '1798003144722', 'cb41d56b-8aa0-4273-807a-8fbcc75fd4d4', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":59,"expiresAtMs":1805779136579,"scope":"whole"}],"time":{"earliestMs":1798003144711,"latestMs":1798003144714,"receivedAtMs":1798003144714,"warehouse":{"earliestMs":1798003144712,"latestMs":1798003144712},"clockWentBackAtMs":0}}', NULL, NULL),
('21', '5ea4e4c0-1d3a-448b-941a-680ef8cf6047', 'PRODUCT_COUNTED', '1', '1798003144722', 'cb41d56b-8aa0-4273-807a-8fbcc75fd4d4', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":25,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798003144711,"latestMs":1798003144714,"receivedAtMs":1798003144714,"warehouse":{"earliestMs":1798003144712,"latestMs":1798003144712},"clockWentBackAtMs":0}}', NULL, NULL),
('22', '5d8499c6-4a84-4183-b8de-118c62628dac', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798003144730', 'db28d0a7-dd80-4868-bc08-dde1f61bb9a4', '{"warehouseId":"main","startedAtMs":1798003144711,"scope":"whole","time":{"earliestMs":1798003144711,"latestMs":1798003144714,"receivedAtMs":1798003144714,"warehouse":{"earliestMs":1798003144712,"latestMs":1798003144712},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('23', '183223ed-51e7-40ae-b94c-e4c216bf9f5d', 'SYNC_REQUESTED', '1', '1798003150331', '27a69a85-88e2-4bd1-867a-0efb0c7a0636', '{"warehouseId":"main"}', NULL, NULL),
('24', 'f56cf90e-9c0e-45ac-b52c-ff5a1bd5739b', 'SNAPSHOT_OPENED', '1', '1798003150351', '0b740b81-eb77-497b-8cfe-5e6e313c950e', '{"warehouseId":"main","time":{"earliestMs":1798003150341,"latestMs":1798003150350,"receivedAtMs":1798003150350,"warehouse":{"earliestMs":1798003150347,"latestMs":1798003150347},"clockWentBackAtMs":0},"fetchedMs":1798003150347}', NULL, NULL),
('25', '5acb5300-8a4a-494b-b1af-750354524ee2', 'PRODUCT_COUNTED', '1', '1798003150356', '1992ae2b-cca5-4b51-9111-a1496100bec3', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798003150341,"latestMs":1798003150350,"receivedAtMs":1798003150350,"warehouse":{"earliestMs":1798003150347,"latestMs":1798003150347},"clockWentBackAtMs":0}}', NULL, NULL),
('26', 'c34c3f60-c93f-4765-8acd-45f60c360d90', 'PRODUCT_COUNTED', '1', '1798003150356', '1992ae2b-cca5-4b51-9111-a1496100bec3', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798003150341,"latestMs":1798003150350,"receivedAtMs":1798003150350,"warehouse":{"earliestMs":1798003150347,"latestMs":1798003150347},"clockWentBackAtMs":0}}', NULL, NULL),
('27', 'd57a4f25-0ce7-4115-b0ee-f733d7f12d09', 'PRODUCT_COUNTED', '1', '1798003150356', '1992ae2b-cca5-4b51-9111-a1496100bec3', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798003150341,"latestMs":1798003150350,"receivedAtMs":1798003150350,"warehouse":{"earliestMs":1798003150347,"latestMs":1798003150347},"clockWentBackAtMs":0}}', NULL, NULL),
('28', 'f9fdf880-8cfd-4603-b8bb-7546f58088cb', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798003150363', 'eb0caada-d4ea-4f0b-a75b-9682225362ff', '{"warehouseId":"main","startedAtMs":1798003150340,"scope":"whole","time":{"earliestMs":1798003150341,"latestMs":1798003150350,"receivedAtMs":1798003150350,"warehouse":{"earliestMs":1798003150347,"latestMs":1798003150347},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('29', '64b3dfdb-0767-4b5b-b7db-77ea9fb42cc2', 'SYNC_REQUESTED', '1', '1798003150567', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"warehouseId":"main"}', NULL, NULL),
('30', 'da919059-2e28-4538-b354-b0ab90eb235e', 'SYNC_REQUESTED', '1', '1798003150567', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"warehouseId":"main"}', NULL, NULL),
('31', '3921eca6-cad2-46f6-a0dc-eff2df77d06a', 'SYNC_REQUESTED', '1', '1798003150567', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"warehouseId":"main"}', NULL, NULL),
('32', 'c431aa24-d663-4253-91d6-9baa198aa737', 'SNAPSHOT_OPENED', '1', '1798003150587', '736ef1cb-978c-48c7-abdd-7baa13a5357c', '{"warehouseId":"main","time":{"earliestMs":1798003150579,"latestMs":1798003150586,"receivedAtMs":1798003150586,"warehouse":{"earliestMs":1798003150584,"latestMs":1798003150584},"clockWentBackAtMs":0},"fetchedMs":1798003150584}', NULL, NULL),
('33', '5149f93d-a4fa-43aa-86fc-cd665b53ebea', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798003150592', 'e08247e9-b8be-481a-9ce1-bbb0434c38bc', '{"warehouseId":"main","startedAtMs":1798003150579,"scope":"whole","time":{"earliestMs":1798003150579,"latestMs":1798003150586,"receivedAtMs":1798003150586,"warehouse":{"earliestMs":1798003150584,"latestMs":1798003150584},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('34', 'a10b0c89-f2b8-4884-98e0-8ae0d085e4ca', 'SYNC_REQUESTED', '1', '1798003151710', 'f27e02e2-452a-4037-9378-2b9f69c1e556', '{"warehouseId":"main"}', NULL, NULL),
('35', 'dcc8a771-8cc1-4d7b-bfde-0f1f23914940', 'SNAPSHOT_OPENED', '1', '1798003151720', 'ae2ac642-bb2a-40e9-aae9-fb8711a6e230', '{"warehouseId":"main","time":{"earliestMs":1798003151714,"latestMs":1798003151720,"receivedAtMs":1798003151720,"warehouse":{"earliestMs":1798003151716,"latestMs":1798003151716},"clockWentBackAtMs":0},"fetchedMs":1798003151716}', NULL, NULL),
('36', 'a18dbe6c-af21-4faa-8993-a994fa942a90', 'PRODUCT_COUNTED', '1', '1798003151730', '7aea09f5-4ba4-4bdd-a65d-41e5ddfe21e7', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805779136579,"scope":"whole"}],"time":{"earliestMs":1798003151714,"latestMs":1798003151720,"receivedAtMs":1798003151720,"warehouse":{"earliestMs":1798003151716,"latestMs":1798003151716},"clockWentBackAtMs":0}}', NULL, NULL),
('37', '3fd7ca8f-0178-4767-ae96-df74fed0d626', 'PRODUCT_COUNTED', '1', '1798003151730', '7aea09f5-4ba4-4bdd-a65d-41e5ddfe21e7', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798003151714,"latestMs":1798003151720,"receivedAtMs":1798003151720,"warehouse":{"earliestMs":1798003151716,"latestMs":1798003151716},"clockWentBackAtMs":0}}', NULL, NULL),
('38', '9cee18b7-7999-4336-81a8-220ed12e0407', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798003151737', 'adb10759-5581-4903-9e7d-513a712adbd0', '{"warehouseId":"main","startedAtMs":1798003151714,"scope":"whole","time":{"earliestMs":1798003151714,"latestMs":1798003151720,"receivedAtMs":1798003151720,"warehouse":{"earliestMs":1798003151716,"latestMs":1798003151716},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('39', '41387da9-b3eb-4ff2-aaf2-f228cac808a3', 'SYNC_REQUESTED', '1', '1798003153144', '1f4797f5-2e9f-4fe4-b2ad-55b2c3fa65e1', '{"warehouseId":"main"}', NULL, NULL),
('40', 'eaf8e23a-13df-4ef6-89c9-60c38666e07a', 'SNAPSHOT_OPENED', '1', '1798003153157', 'aad0274c-6815-437b-b8df-d2f145080f26', '{"warehouseId":"main","time":{"earliestMs":1798003153150,"latestMs":1798003153156,"receivedAtMs":1798003153156,"warehouse":{"earliestMs":1798003153154,"latestMs":1798003153154},"clockWentBackAtMs":0},"fetchedMs":1798003153154}', NULL, NULL),
('41', 'f93042f1-424b-4123-95fe-dd7407a80346', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798003153170', '49414c04-9035-4409-942a-1aaebdabafd5', '{"warehouseId":"main","startedAtMs":1798003153150,"scope":"whole","time":{"earliestMs":1798003153150,"latestMs":1798003153156,"receivedAtMs":1798003153156,"warehouse":{"earliestMs":1798003153154,"latestMs":1798003153154},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('order-submission', '74', 'c4348725-a570-4f45-abcb-f1833768146e');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:18:58.370616');
INSERT INTO public.pace OVERRIDING SYSTEM VALUE VALUES
('main', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:18:58.442035');
INSERT INTO read_model.counts OVERRIDING SYSTEM VALUE VALUES
('["annex","caddy"]', '{"warehouseId":"annex","productId":"caddy","sku":"caddy","itemId":"caddy","name":"caddy","category":null,"batches":[{"batchId":null,"expiresAtMs":null,"quantity":30,"scope":"KjvN6rqJD0IQ3A29VvlIqH"}]}', 'annex', 'caddy', '78'),
('["main","assam"]', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805779136579,"scope":"whole"},{"batchId":"A-2","expiresAtMs":1832563136579,"quantity":40,"scope":"whole"}]}', 'main', 'assam', '60'),
('["main","kettle"]', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole"}]}', 'main', 'kettle', '73'),
('["main","oolong"]', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[]}', 'main', 'oolong', '51'),
('["main","rooibos"]', '{"warehouseId":"main","productId":"rooibos","sku":"rooibos","itemId":"rooibos","name":"rooibos","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}]}', 'main', 'rooibos', '8'),
('["main","sencha"]', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[]}', 'main', 'sencha', '79');
INSERT INTO read_model.feeds OVERRIDING SYSTEM VALUE VALUES
('annex', '{"requestedAtMs":null,"lastPull":{"startedAtMs":1798003144145,"endedAtMs":1798003144319},"opened":null,"snapshot":{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798003144145,"latestMs":1798003144145,"receivedAtMs":1798003144291,"warehouse":null,"clockWentBackAtMs":0},"productCount":1,"warnings":[],"warningCount":0,"startedAtMs":1798003144145},"importing":null,"failures":0,"error":null}'),
('main', '{"requestedAtMs":null,"lastPull":{"startedAtMs":1798003153150,"endedAtMs":1798003153170},"opened":{"time":{"earliestMs":1798003153150,"latestMs":1798003153156,"receivedAtMs":1798003153156,"warehouse":{"earliestMs":1798003153154,"latestMs":1798003153154},"clockWentBackAtMs":0},"fetchedMs":1798003153154},"snapshot":{"warehouseId":"main","startedAtMs":1798003153150,"scope":"whole","time":{"earliestMs":1798003153150,"latestMs":1798003153156,"receivedAtMs":1798003153156,"warehouse":{"earliestMs":1798003153154,"latestMs":1798003153154},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0},"importing":null,"failures":0,"error":null}');
INSERT INTO read_model.imported_scopes OVERRIDING SYSTEM VALUE VALUES
('["annex","KjvN6rqJD0IQ3A29VvlIqH"]', '{"earliestMs":1798003144145}');
INSERT INTO read_model.items OVERRIDING SYSTEM VALUE VALUES
('["annex","caddy"]', '{"productId":"caddy"}'),
('["main","assam"]', '{"productId":"assam"}'),
('["main","kettle"]', '{"productId":"kettle"}'),
('["main","oolong"]', '{"productId":"oolong"}'),
('["main","rooibos"]', '{"productId":"rooibos"}'),
('["main","sencha"]', '{"productId":"sencha"}');
INSERT INTO read_model.notices OVERRIDING SYSTEM VALUE VALUES
('["main","n-1"]', '{"receivedAtMs":1798003144644}');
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
