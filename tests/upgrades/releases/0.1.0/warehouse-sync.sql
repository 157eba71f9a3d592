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
('1', 'b5bac06a-93f0-4992-a118-29e050d07155', 'SNAPSHOT_IGNORED', '1', '1798005492657', 'f1c5f6dd-cb08-4b19-8530-ffe2862a6ee8', '{"warehouseId":"annex","startedAtMs":1798005492635,"reason":"No file is waiting."}', NULL, NULL),
('2', '3b72890f-03e4-4614-bba8-82217e5ebd85', 'SNAPSHOT_OPENED', '1', '1798005492692', 'c4414fdf-863e-4ef6-be7f-325226dc701b', '{"warehouseId":"main","time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0},"fetchedMs":1798005492672}', NULL, NULL),
('3', '528cf070-0a89-4d65-94ec-ed7e880c2c30', 'PRODUCT_COUNTED', '1', '1798005492698', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"warehouseId":"main","productId":"rooibos","sku":"rooibos","itemId":"rooibos","name":"rooibos","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0}}', NULL, NULL),
('4', '9a36788a-1303-4b19-a9eb-87ef47aade10', 'PRODUCT_COUNTED', '1', '1798005492698', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0}}', NULL, NULL),
('5', '13f6575b-84c4-48be-8d92-aa049d2402fa', 'PRODUCT_COUNTED', '1', '1798005492698', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","expiresAtMs":1805781488596,"quantity":60,"scope":"whole"},{"batchId":"A-2","expiresAtMs":1832565488596,"quantity":40,"scope":"whole"}],"time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0}}', NULL, NULL),
('6', 'cb225085-ac43-4be1-86e9-25747ac535bd', 'PRODUCT_COUNTED', '1', '1798005492698', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0}}', NULL, NULL),
('7', '2a13e92a-e64b-4dbd-8e18-4f8b4f9be508', 'PRODUCT_COUNTED', '1', '1798005492698', '374a7f50-276c-4905-94e0-5d25cc4d6848', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0}}', NULL, NULL),
('8', 'c229421d-9fe7-4fba-8f09-1896f232b14a', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798005492722', 'd14a3684-1ff7-4d8f-b55c-58ebea6637b4', '{"warehouseId":"main","startedAtMs":1798005492648,"scope":"whole","time":{"earliestMs":1798005492649,"latestMs":1798005492688,"receivedAtMs":1798005492688,"warehouse":{"earliestMs":1798005492672,"latestMs":1798005492672},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('9', 'fcc6af4e-7745-4df8-a7b1-ecde2474b686', 'SYNC_REQUESTED', '1', '1798005493268', '86f5a748-d182-402b-a6b8-3dbc663aa445', '{"warehouseId":"main"}', NULL, NULL),
('10', 'baff0e46-3268-4899-8973-61cfedf76191', 'SNAPSHOT_OPENED', '1', '1798005493283', '7cc5d3c8-c4a9-4653-8512-ab6e6a7020cb', '{"warehouseId":"main","time":{"earliestMs":1798005493278,"latestMs":1798005493283,"receivedAtMs":1798005493283,"warehouse":{"earliestMs":1798005493281,"latestMs":1798005493281},"clockWentBackAtMs":0},"fetchedMs":1798005493281}', NULL, NULL),
('11', '133d8be3-619c-4b87-b72f-85e2c24ec827', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798005493289', '6054d08d-3f75-446e-aaf5-351addd4907d', '{"warehouseId":"main","startedAtMs":1798005493273,"scope":"whole","time":{"earliestMs":1798005493278,"latestMs":1798005493283,"receivedAtMs":1798005493283,"warehouse":{"earliestMs":1798005493281,"latestMs":1798005493281},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('12', '23436c8a-7e3c-4612-941f-f6bd6a6e8ab5', 'IMPORT_OPENED', '1', '1798005493408', '8fb85254-f6de-4931-abc8-01f19b33dd52', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798005493320,"latestMs":1798005493320,"receivedAtMs":1798005493408,"warehouse":null,"clockWentBackAtMs":0},"besidePulls":false}', NULL, NULL),
('13', 'ccc0d054-b927-4fa7-be5a-1f81bb1598c1', 'PRODUCT_COUNTED', '1', '1798005493414', '49855758-814f-42ad-a946-c8281136ef3c', '{"warehouseId":"annex","productId":"caddy","sku":"caddy","itemId":"caddy","name":"caddy","category":null,"batches":[{"batchId":null,"expiresAtMs":null,"quantity":30,"scope":"KjvN6rqJD0IQ3A29VvlIqH"}],"time":{"earliestMs":1798005493320,"latestMs":1798005493320,"receivedAtMs":1798005493408,"warehouse":null,"clockWentBackAtMs":0}}', NULL, NULL),
('14', 'ffa61d60-4df7-465b-b788-ed412ef994d6', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798005493418', '3ebfb082-0815-4d37-9236-a63957741f4d', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798005493320,"latestMs":1798005493320,"receivedAtMs":1798005493408,"warehouse":null,"clockWentBackAtMs":0},"productCount":1,"warnings":[],"warningCount":0,"startedAtMs":1798005493320}', NULL, NULL),
('15', '981cd63b-b094-481f-8bae-09be9b46dd17', 'NOTICE_RECEIVED', '1', '1798005493622', '98fe7727-4d1f-4e77-97ff-ed7c13c8669f', '{"warehouseId":"main","noticeId":"n-1","itemId":"kettle","productId":"kettle","batchId":null,"quantityDelta":5,"occurredAtMs":1798005493614,"expiresAtMs":null,"moment":{"earliestMs":0,"latestMs":1798005493622,"warehouse":{"atMs":1798005493614,"steadySinceMs":1798005493283,"fallbackMs":1798005493622}}}', NULL, NULL),
('16', '24fc4ccb-c8f5-4ae3-824e-6a93cd22c5e6', 'SYNC_REQUESTED', '1', '1798005493641', 'deebfa2a-ae47-4bd9-a920-a3a6d0ce5894', '{"warehouseId":"main"}', NULL, NULL),
('17', '1ab5da6d-660b-419e-b5e7-f02190c5111a', 'INVENTORY_SYNC_FAILED', '1', '1798005493648', '8671362a-9a0b-4f0e-a7af-dda96019e1c2', '{"warehouseId":"main","startedAtMs":1798005493644,"error":"The warehouse answered 500 to GET /api/v1/inventory."}', NULL, NULL),
('18', '4c539065-3740-4b7b-9c14-e27fcde578a8', 'SYNC_REQUESTED', '1', '1798005493660', '366875a2-6e1d-456f-856c-3624a5cf0c73', '{"warehouseId":"main"}', NULL, NULL),
('19', '980e5483-f8d0-47ca-b21f-c50f2f5cf6b1', 'SNAPSHOT_OPENED', '1', '1798005493664', '045d2369-529f-45a3-9fdf-b43ed9e51054', '{"warehouseId":"main","time":{"earliestMs":1798005493661,"latestMs":1798005493663,"receivedAtMs":1798005493663,"warehouse":{"earliestMs":1798005493662,"latestMs":1798005493662},"clockWentBackAtMs":0},"fetchedMs":1798005493662}', NULL, NULL),
('20', 'dab26de7-f63e-4ca2-8134-413950ea7b1f', 'PRODUCT_COUNTED', '1', '1798005493669', 'f331f1f6-cec3-49ac-b729-e6e641c01641', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":59,"expiresAtMs":1805781488596,"scope":"whole"}],"time":{"earliestMs":1798005493661,"latestMs":1798005493663,"receivedAtMs":1798005493663,"warehouse":{"earliestMs":1798005493662,"latestMs":1798005493662},"clockWentBackAtMs":0}}', NULL, NULL),
('21', '60aa483b-d0cb-44b7-96d8-1eab79e243dc', 'PRODUCT_COUNTED', '1', '1798005493669', 'f331f1f6-cec3-49ac-b729-e6e641c01641', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":25,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798005493661,"latestMs":1798005493663,"receivedAtMs":1798005493663,"warehouse":{"earliestMs":1798005493662,"latestMs":1798005493662},"clockWentBackAtMs":0}}', NULL, NULL),
('22', '19df44d3-e56c-40b1-ae70-5fdaf9082838', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798005493672', '5c8ad4c3-8b7a-4049-87cc-53c5130451ce', '{"warehouseId":"main","startedAtMs":1798005493661,"scope":"whole","time":{"earliestMs":1798005493661,"latestMs":1798005493663,"receivedAtMs":1798005493663,"warehouse":{"earliestMs":1798005493662,"latestMs":1798005493662},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('23', '32bd49a8-2d7b-4c9c-ade7-51dd7705bea1', 'SYNC_REQUESTED', '1', '1798005498712', '77f3297e-00a7-4213-8d47-b776e2d0d1fa', '{"warehouseId":"main"}', NULL, NULL),
('24', 'd346c688-4204-403e-8744-ca1627568796', 'SNAPSHOT_OPENED', '1', '1798005498719', 'e1bc522f-c39e-4052-8455-250c0f9ffc6a', '{"warehouseId":"main","time":{"earliestMs":1798005498714,"latestMs":1798005498718,"receivedAtMs":1798005498718,"warehouse":{"earliestMs":1798005498716,"latestMs":1798005498716},"clockWentBackAtMs":0},"fetchedMs":1798005498716}', NULL, NULL),
('25', '154182a9-414c-4bae-a71c-982218e483eb', 'PRODUCT_COUNTED', '1', '1798005498722', 'dfa08c27-b9ae-4f48-8179-097c7e7f7154', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798005498714,"latestMs":1798005498718,"receivedAtMs":1798005498718,"warehouse":{"earliestMs":1798005498716,"latestMs":1798005498716},"clockWentBackAtMs":0}}', NULL, NULL),
('26', '4b8da660-98d0-4c83-aec9-41fc1f7b8f10', 'PRODUCT_COUNTED', '1', '1798005498722', 'dfa08c27-b9ae-4f48-8179-097c7e7f7154', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798005498714,"latestMs":1798005498718,"receivedAtMs":1798005498718,"warehouse":{"earliestMs":1798005498716,"latestMs":1798005498716},"clockWentBackAtMs":0}}', NULL, NULL),
('27', '0d4ba9b0-1b53-4ff5-a856-eb4867fb0018', 'PRODUCT_COUNTED', '1', '1798005498722', 'dfa08c27-b9ae-4f48-8179-097c7e7f7154', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798005498714,"latestMs":1798005498718,"receivedAtMs":1798005498718,"warehouse":{"earliestMs":1798005498716,"latestMs":1798005498716},"clockWentBackAtMs":0}}', NULL, NULL),
('28', 'ae0f1027-fad1-46b0-be99-d579f0991931', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798005498724', '789e6ed6-032c-443c-bb8a-ba09e549a53e', '{"warehouseId":"main","startedAtMs":1798005498714,"scope":"whole","time":{"earliestMs":1798005498714,"latestMs":1798005498718,"receivedAtMs":1798005498718,"warehouse":{"earliestMs":1798005498716,"latestMs":1798005498716},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('29', 'ee5e04f5-29fc-470e-9c72-1fec10812926', 'SYNC_REQUESTED', '1', '1798005498922', '4dca34d7-3dc7-4f88-bbae-7f4fca7f2ab8', '{"warehouseId":"main"}', NULL, NULL),
('30', '4701d5f2-937a-491f-aa66-76dd97eeaf37', 'SYNC_REQUESTED', '1', '1798005498922', 'a593ea63-b1b5-4831-8ed7-306d342a02eb', '{"warehouseId":"main"}', NULL, NULL),
('31', '6f7f4502-2a0f-43f7-bcf2-32d8b873163a', 'SYNC_REQUESTED', '1', '1798005498922', '87fa17d2-157d-49e8-b902-7be089614bd2', '{"warehouseId":"main"}', NULL, NULL),
('32', '390671de-231b-4733-8e54-bf1b15dd350a', 'SNAPSHOT_OPENED', '1', '1798005498929', 'd9f881ff-ff0e-4da0-90cf-a4dd0f5dab50', '{"warehouseId":"main","time":{"earliestMs":1798005498925,"latestMs":1798005498928,"receivedAtMs":1798005498928,"warehouse":{"earliestMs":1798005498927,"latestMs":1798005498927},"clockWentBackAtMs":0},"fetchedMs":1798005498927}', NULL, NULL),
('33', '58bc4457-e069-41e1-b559-a2ffda43d38a', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798005498932', '9ed21345-ad11-41c8-a50c-da65dfd2e506', '{"warehouseId":"main","startedAtMs":1798005498925,"scope":"whole","time":{"earliestMs":1798005498925,"latestMs":1798005498928,"receivedAtMs":1798005498928,"warehouse":{"earliestMs":1798005498927,"latestMs":1798005498927},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('34', 'ce842b42-01ee-4a60-89bc-14e188f37651', 'SYNC_REQUESTED', '1', '1798005499798', '55d23550-ec68-4e7f-9644-7c1b02e9e68c', '{"warehouseId":"main"}', NULL, NULL),
('35', '71eed149-d282-41fa-b2d7-277ffc16b123', 'SNAPSHOT_OPENED', '1', '1798005499804', 'ae557091-453b-4af1-ba43-a57c6cba8f7d', '{"warehouseId":"main","time":{"earliestMs":1798005499800,"latestMs":1798005499804,"receivedAtMs":1798005499804,"warehouse":{"earliestMs":1798005499802,"latestMs":1798005499802},"clockWentBackAtMs":0},"fetchedMs":1798005499802}', NULL, NULL),
('36', '0313c8e2-9f0b-4f5e-ad32-11554d9fdc77', 'PRODUCT_COUNTED', '1', '1798005499807', '8c57474a-c187-474d-93a9-ebe98a9d8c9f', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805781488596,"scope":"whole"}],"time":{"earliestMs":1798005499800,"latestMs":1798005499804,"receivedAtMs":1798005499804,"warehouse":{"earliestMs":1798005499802,"latestMs":1798005499802},"clockWentBackAtMs":0}}', NULL, NULL),
('37', 'c9ffa8e8-ff4f-46ca-bbf5-93100564bc68', 'PRODUCT_COUNTED', '1', '1798005499807', '8c57474a-c187-474d-93a9-ebe98a9d8c9f', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1798005499800,"latestMs":1798005499804,"receivedAtMs":1798005499804,"warehouse":{"earliestMs":1798005499802,"latestMs":1798005499802},"clockWentBackAtMs":0}}', NULL, NULL),
('38', 'e2391a61-2be0-476a-9e73-ac13d3b763da', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798005499809', '4cf40e53-2eb4-43a1-ba38-fd51ca6aaa74', '{"warehouseId":"main","startedAtMs":1798005499800,"scope":"whole","time":{"earliestMs":1798005499800,"latestMs":1798005499804,"receivedAtMs":1798005499804,"warehouse":{"earliestMs":1798005499802,"latestMs":1798005499802},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('39', '874329b3-f711-46da-b32c-5facd2288d2a', 'SYNC_REQUESTED', '1', '1798005501716', '479ac918-9267-4f5e-af34-b2038aa03252', '{"warehouseId":"main"}', NULL, NULL),
('40', '9356e1f2-540d-438d-a1b2-d34b4dcaf5aa', 'SNAPSHOT_OPENED', '1', '1798005501723', 'f7a57aff-7d0a-477f-b72b-3127367e9ceb', '{"warehouseId":"main","time":{"earliestMs":1798005501719,"latestMs":1798005501722,"receivedAtMs":1798005501722,"warehouse":{"earliestMs":1798005501720,"latestMs":1798005501720},"clockWentBackAtMs":0},"fetchedMs":1798005501720}', NULL, NULL),
('41', '12f3d2bf-0c47-4ecd-bf13-4b8fecb72763', 'WAREHOUSE_INVENTORY_PULLED', '1', '1798005501726', 'f0f162ec-2a98-4e27-a902-ea9832ffde80', '{"warehouseId":"main","startedAtMs":1798005501718,"scope":"whole","time":{"earliestMs":1798005501719,"latestMs":1798005501722,"receivedAtMs":1798005501722,"warehouse":{"earliestMs":1798005501720,"latestMs":1798005501720},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('order-submission', '82', '327d47ee-e334-4d34-b063-fba7e2ddcf4d');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:58:09.528682');
INSERT INTO public.pace OVERRIDING SYSTEM VALUE VALUES
('main', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:58:09.561439');
INSERT INTO read_model.counts OVERRIDING SYSTEM VALUE VALUES
('["annex","caddy"]', '{"warehouseId":"annex","productId":"caddy","sku":"caddy","itemId":"caddy","name":"caddy","category":null,"batches":[{"batchId":null,"expiresAtMs":null,"quantity":30,"scope":"KjvN6rqJD0IQ3A29VvlIqH"}]}', 'annex', 'caddy', '78'),
('["main","assam"]', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805781488596,"scope":"whole"},{"batchId":"A-2","expiresAtMs":1832565488596,"quantity":40,"scope":"whole"}]}', 'main', 'assam', '60'),
('["main","kettle"]', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole"}]}', 'main', 'kettle', '73'),
('["main","oolong"]', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[]}', 'main', 'oolong', '51'),
('["main","rooibos"]', '{"warehouseId":"main","productId":"rooibos","sku":"rooibos","itemId":"rooibos","name":"rooibos","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}]}', 'main', 'rooibos', '8'),
('["main","sencha"]', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[]}', 'main', 'sencha', '79');
INSERT INTO read_model.feeds OVERRIDING SYSTEM VALUE VALUES
('annex', '{"requestedAtMs":null,"lastPull":{"startedAtMs":1798005493320,"endedAtMs":1798005493418},"opened":null,"snapshot":{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1798005493320,"latestMs":1798005493320,"receivedAtMs":1798005493408,"warehouse":null,"clockWentBackAtMs":0},"productCount":1,"warnings":[],"warningCount":0,"startedAtMs":1798005493320},"importing":null,"failures":0,"error":null}'),
('main', '{"requestedAtMs":null,"lastPull":{"startedAtMs":1798005501718,"endedAtMs":1798005501726},"opened":{"time":{"earliestMs":1798005501719,"latestMs":1798005501722,"receivedAtMs":1798005501722,"warehouse":{"earliestMs":1798005501720,"latestMs":1798005501720},"clockWentBackAtMs":0},"fetchedMs":1798005501720},"snapshot":{"warehouseId":"main","startedAtMs":1798005501718,"scope":"whole","time":{"earliestMs":1798005501719,"latestMs":1798005501722,"receivedAtMs":1798005501722,"warehouse":{"earliestMs":1798005501720,"latestMs":1798005501720},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0},"importing":null,"failures":0,"error":null}');
INSERT INTO read_model.imported_scopes OVERRIDING SYSTEM VALUE VALUES
('["annex","KjvN6rqJD0IQ3A29VvlIqH"]', '{"earliestMs":1798005493320}');
INSERT INTO read_model.items OVERRIDING SYSTEM VALUE VALUES
('["annex","caddy"]', '{"productId":"caddy"}'),
('["main","assam"]', '{"productId":"assam"}'),
('["main","kettle"]', '{"productId":"kettle"}'),
('["main","oolong"]', '{"productId":"oolong"}'),
('["main","rooibos"]', '{"productId":"rooibos"}'),
('["main","sencha"]', '{"productId":"sencha"}');
INSERT INTO read_model.notices OVERRIDING SYSTEM VALUE VALUES
('["main","n-1"]', '{"receivedAtMs":1798005493622}');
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
