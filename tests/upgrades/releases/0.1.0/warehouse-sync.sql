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
('1', '4902c503-0b19-4c27-83a2-3c02ee795c19', 'SNAPSHOT_IGNORED', '1', '1797871028809', '1d4f9b7a-a4c8-413a-936a-d8e8de37a6c2', '{"warehouseId":"annex","startedAtMs":1797871028701,"reason":"No file is waiting."}', NULL, NULL),
('2', '8548d048-e8ab-4dd7-b529-4ac9da1f36fe', 'SNAPSHOT_OPENED', '1', '1797871029019', '9afcd83c-1bc1-4e20-9d3a-94d4db1b0b53', '{"warehouseId":"main","time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0},"fetchedMs":1797871028865}', NULL, NULL),
('3', '972497d5-f556-46bc-9978-bcb4c9bf1be7', 'PRODUCT_COUNTED', '1', '1797871029090', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"warehouseId":"main","productId":"rooibos","sku":"rooibos","itemId":"rooibos","name":"rooibos","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0}}', NULL, NULL),
('4', '20bf490b-652c-4ae7-9e6e-c28b1894052c', 'PRODUCT_COUNTED', '1', '1797871029090', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0}}', NULL, NULL),
('5', '1580a0f7-f67f-49f9-a30b-8ae0ab46fb05', 'PRODUCT_COUNTED', '1', '1797871029090', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","expiresAtMs":1805647017283,"quantity":60,"scope":"whole"},{"batchId":"A-2","expiresAtMs":1832431017284,"quantity":40,"scope":"whole"}],"time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0}}', NULL, NULL),
('6', 'a9c9c22b-371d-4a98-8d91-98a424299f25', 'PRODUCT_COUNTED', '1', '1797871029090', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0}}', NULL, NULL),
('7', '4af778df-8f6c-45a4-87d7-00cb1eef2c33', 'PRODUCT_COUNTED', '1', '1797871029090', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}],"time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0}}', NULL, NULL),
('8', 'f92a0bba-9393-4dbd-a675-d916ce45cc50', 'WAREHOUSE_INVENTORY_PULLED', '1', '1797871029236', 'cd47dcf2-d52e-46ae-8dac-c45718c541d1', '{"warehouseId":"main","startedAtMs":1797871028784,"scope":"whole","time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('9', '7ce11ee8-9466-40c3-a59d-44478ef17694', 'SYNC_REQUESTED', '1', '1797871031253', '37a3e077-5d59-4e36-9977-8594ee2fd056', '{"warehouseId":"main"}', NULL, NULL),
('10', '4713c630-ccc0-46b3-b36e-5e9b440a4456', 'SNAPSHOT_OPENED', '1', '1797871031304', 'db739dce-2137-4c29-83ed-b9e1d1ed5ec7', '{"warehouseId":"main","time":{"earliestMs":1797871031270,"latestMs":1797871031303,"receivedAtMs":1797871031303,"warehouse":{"earliestMs":1797871031272,"latestMs":1797871031272},"clockWentBackAtMs":0},"fetchedMs":1797871031272}', NULL, NULL),
('11', '22ec5bf7-f000-42ef-a089-881b17bb8bba', 'WAREHOUSE_INVENTORY_PULLED', '1', '1797871031320', 'e72db271-b589-419f-8b6c-62423829d81e', '{"warehouseId":"main","startedAtMs":1797871031269,"scope":"whole","time":{"earliestMs":1797871031270,"latestMs":1797871031303,"receivedAtMs":1797871031303,"warehouse":{"earliestMs":1797871031272,"latestMs":1797871031272},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('12', '08897cb8-e54b-4125-89fe-444fd5a958cb', 'IMPORT_OPENED', '1', '1797871031696', '8dcc7b7b-94d3-4387-9531-98d7261d50f9', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1797871031428,"latestMs":1797871031428,"receivedAtMs":1797871031696,"warehouse":null,"clockWentBackAtMs":0},"besidePulls":false}', NULL, NULL),
('13', '4c1ef8c4-3695-47ea-ba81-331410e4224d', 'PRODUCT_COUNTED', '1', '1797871031719', '109bb24e-95b7-46c1-8c88-8539b32e4ad3', '{"warehouseId":"annex","productId":"caddy","sku":"caddy","itemId":"caddy","name":"caddy","category":null,"batches":[{"batchId":null,"expiresAtMs":null,"quantity":30,"scope":"KjvN6rqJD0IQ3A29VvlIqH"}],"time":{"earliestMs":1797871031428,"latestMs":1797871031428,"receivedAtMs":1797871031696,"warehouse":null,"clockWentBackAtMs":0}}', NULL, NULL),
('14', 'f962c368-164d-404f-ad69-bb6d23f6cc0f', 'WAREHOUSE_INVENTORY_PULLED', '1', '1797871031748', 'e873d449-23b5-4b64-9cbf-bdf77f4795ab', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1797871031428,"latestMs":1797871031428,"receivedAtMs":1797871031696,"warehouse":null,"clockWentBackAtMs":0},"productCount":1,"warnings":[],"warningCount":0,"startedAtMs":1797871031428}', NULL, NULL),
('15', '19b809e8-494c-4603-b9ae-95b5ab552eaf', 'NOTICE_RECEIVED', '1', '1797871032519', '4eb47006-99aa-48c4-b0c1-b5c375f1fb14', '{"warehouseId":"main","noticeId":"n-1","itemId":"kettle","productId":"kettle","batchId":null,"quantityDelta":5,"occurredAtMs":1797871032481,"expiresAtMs":null,"moment":{"earliestMs":0,"latestMs":1797871032519,"warehouse":{"atMs":1797871032481,"steadySinceMs":1797871031303,"fallbackMs":1797871032519}}}', NULL, NULL),
('16', 'e77af1e9-6cb2-4733-91cd-8fd9dff036a7', 'SYNC_REQUESTED', '1', '1797871032580', 'a6ba6466-74f7-4cce-9842-945c6f05ee86', '{"warehouseId":"main"}', NULL, NULL),
('17', '6388b09b-7792-4fe7-bd7d-640a9c949aa5', 'INVENTORY_SYNC_FAILED', '1', '1797871032603', '2a9232b2-311d-4660-9b37-2697d813767f', '{"warehouseId":"main","startedAtMs":1797871032587,"error":"The warehouse answered 500 to GET /api/v1/inventory."}', NULL, NULL),
('18', '9d4f73b1-12ef-4d00-805f-3df76036341e', 'SYNC_REQUESTED', '1', '1797871032634', '82d7be0d-fc84-4286-a32b-7b9053ba50e9', '{"warehouseId":"main"}', NULL, NULL),
('19', '01ad7b68-459f-4fcb-829a-fb3b768f11a8', 'SNAPSHOT_OPENED', '1', '1797871032661', '55d65ba3-ef5d-47f0-862e-335e5dc7a570', '{"warehouseId":"main","time":{"earliestMs":1797871032651,"latestMs":1797871032660,"receivedAtMs":1797871032660,"warehouse":{"earliestMs":1797871032658,"latestMs":1797871032658},"clockWentBackAtMs":0},"fetchedMs":1797871032658}', NULL, NULL),
('20', '768fc180-e636-4690-ba5a-9a777fedaf78', 'PRODUCT_COUNTED', '1', '1797871032675', 'c922a9eb-19f6-4077-a771-09ed0427b070', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":59,"expiresAtMs":1805647017283,"scope":"whole"}],"time":{"earliestMs":1797871032651,"latestMs":1797871032660,"receivedAtMs":1797871032660,"warehouse":{"earliestMs":1797871032658,"latestMs":1797871032658},"clockWentBackAtMs":0}}', NULL, NULL),
('21', '44ffd709-8160-4e86-9e57-08c272f536e2', 'PRODUCT_COUNTED', '1', '1797871032675', 'c922a9eb-19f6-4077-a771-09ed0427b070', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":25,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1797871032651,"latestMs":1797871032660,"receivedAtMs":1797871032660,"warehouse":{"earliestMs":1797871032658,"latestMs":1797871032658},"clockWentBackAtMs":0}}', NULL, NULL),
('22', '560a7272-63fb-46db-bff2-0b995d57c88a', 'WAREHOUSE_INVENTORY_PULLED', '1', '1797871032691', '11b77f32-b118-4931-a832-99626bae0d40', '{"warehouseId":"main","startedAtMs":1797871032651,"scope":"whole","time":{"earliestMs":1797871032651,"latestMs":1797871032660,"receivedAtMs":1797871032660,"warehouse":{"earliestMs":1797871032658,"latestMs":1797871032658},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('23', '5f159931-3aaf-4dbd-b779-4a0349da697f', 'SYNC_REQUESTED', '1', '1797871041565', '4ae91bbe-ce33-4103-8928-8a97f3c0fea6', '{"warehouseId":"main"}', NULL, NULL),
('24', '0441f7c0-d1e3-4daf-9e20-f6b865046605', 'SNAPSHOT_OPENED', '1', '1797871041577', 'ce1e6f08-81fe-461a-b9eb-b363210fa86f', '{"warehouseId":"main","time":{"earliestMs":1797871041571,"latestMs":1797871041576,"receivedAtMs":1797871041576,"warehouse":{"earliestMs":1797871041575,"latestMs":1797871041575},"clockWentBackAtMs":0},"fetchedMs":1797871041575}', NULL, NULL),
('25', '299fd372-f36d-4e7b-aa75-dc4f9a25de6b', 'PRODUCT_COUNTED', '1', '1797871041587', '0303b36c-59ae-4194-bfa3-69cd915ab426', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1797871041571,"latestMs":1797871041576,"receivedAtMs":1797871041576,"warehouse":{"earliestMs":1797871041575,"latestMs":1797871041575},"clockWentBackAtMs":0}}', NULL, NULL),
('26', 'd7297e57-27e6-4292-8694-9f02b8d3f5ed', 'PRODUCT_COUNTED', '1', '1797871041587', '0303b36c-59ae-4194-bfa3-69cd915ab426', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1797871041571,"latestMs":1797871041576,"receivedAtMs":1797871041576,"warehouse":{"earliestMs":1797871041575,"latestMs":1797871041575},"clockWentBackAtMs":0}}', NULL, NULL),
('27', '0f289ab6-3b6c-487a-9bf6-d33e53b7d9b5', 'PRODUCT_COUNTED', '1', '1797871041587', '0303b36c-59ae-4194-bfa3-69cd915ab426', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1797871041571,"latestMs":1797871041576,"receivedAtMs":1797871041576,"warehouse":{"earliestMs":1797871041575,"latestMs":1797871041575},"clockWentBackAtMs":0}}', NULL, NULL),
('28', '4d870203-017b-4669-9582-72878b017660', 'WAREHOUSE_INVENTORY_PULLED', '1', '1797871041592', '37d8fad9-98bd-45c0-a7a5-1f58f2cfb184', '{"warehouseId":"main","startedAtMs":1797871041571,"scope":"whole","time":{"earliestMs":1797871041571,"latestMs":1797871041576,"receivedAtMs":1797871041576,"warehouse":{"earliestMs":1797871041575,"latestMs":1797871041575},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('29', '5da27bef-d576-4ada-924d-09ad67333dc0', 'SYNC_REQUESTED', '1', '1797871041738', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"warehouseId":"main"}', NULL, NULL),
('30', '1eb5d833-8f48-4f92-aac7-a0e27954ff7d', 'SYNC_REQUESTED', '1', '1797871041738', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"warehouseId":"main"}', NULL, NULL),
('31', '00e7dde5-2802-4911-9fd9-67facf1637e7', 'SYNC_REQUESTED', '1', '1797871041738', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"warehouseId":"main"}', NULL, NULL),
('32', 'a5f65cb5-d9b8-4611-b86d-cdf1dca9fbe7', 'SNAPSHOT_OPENED', '1', '1797871041792', '1be2ce27-6a53-46a0-a846-5c638b979428', '{"warehouseId":"main","time":{"earliestMs":1797871041762,"latestMs":1797871041792,"receivedAtMs":1797871041792,"warehouse":{"earliestMs":1797871041786,"latestMs":1797871041786},"clockWentBackAtMs":0},"fetchedMs":1797871041786}', NULL, NULL),
('33', '26a67264-1d54-4441-b79c-b648e674ad98', 'WAREHOUSE_INVENTORY_PULLED', '1', '1797871041812', 'f9526c2b-666c-45b0-b8d8-78db2dae151a', '{"warehouseId":"main","startedAtMs":1797871041762,"scope":"whole","time":{"earliestMs":1797871041762,"latestMs":1797871041792,"receivedAtMs":1797871041792,"warehouse":{"earliestMs":1797871041786,"latestMs":1797871041786},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('34', '7971f87a-97c2-497b-a724-d6cbec7f3d2b', 'SYNC_REQUESTED', '1', '1797871043606', '3fa0ced0-2396-423e-b52c-c23fdc0b8e2f', '{"warehouseId":"main"}', NULL, NULL),
('35', '04a6209c-f7cb-4d5f-baa5-e56220c901dc', 'SNAPSHOT_OPENED', '1', '1797871043663', '09798745-1062-4e9d-8a4b-262b3f894d69', '{"warehouseId":"main","time":{"earliestMs":1797871043615,"latestMs":1797871043662,"receivedAtMs":1797871043662,"warehouse":{"earliestMs":1797871043640,"latestMs":1797871043640},"clockWentBackAtMs":0},"fetchedMs":1797871043640}', NULL, NULL),
('36', '14f2e4b1-f06c-4d13-a6db-6fa58ed5f6a9', 'PRODUCT_COUNTED', '1', '1797871043685', 'bfb6ea28-8e59-46da-b306-f33a4afa962d', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805647017283,"scope":"whole"}],"time":{"earliestMs":1797871043615,"latestMs":1797871043662,"receivedAtMs":1797871043662,"warehouse":{"earliestMs":1797871043640,"latestMs":1797871043640},"clockWentBackAtMs":0}}', NULL, NULL),
('37', '1cf7b2ab-3f07-4168-8612-abeb6532bcef', 'PRODUCT_COUNTED', '1', '1797871043685', 'bfb6ea28-8e59-46da-b306-f33a4afa962d', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole"}],"time":{"earliestMs":1797871043615,"latestMs":1797871043662,"receivedAtMs":1797871043662,"warehouse":{"earliestMs":1797871043640,"latestMs":1797871043640},"clockWentBackAtMs":0}}', NULL, NULL),
('38', '79ca9d73-faa7-431d-93ff-56669b994ab7', 'WAREHOUSE_INVENTORY_PULLED', '1', '1797871043715', 'f802fe15-369c-4020-99a0-acd4a9460118', '{"warehouseId":"main","startedAtMs":1797871043615,"scope":"whole","time":{"earliestMs":1797871043615,"latestMs":1797871043662,"receivedAtMs":1797871043662,"warehouse":{"earliestMs":1797871043640,"latestMs":1797871043640},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL),
('39', 'fe5f4e18-a405-4be0-b43a-3bd4f74aed51', 'SYNC_REQUESTED', '1', '1797871046363', '55b4fcdf-784a-4442-b8f7-347761ddea07', '{"warehouseId":"main"}', NULL, NULL),
('40', '7e2efdc0-6376-4730-b326-2fa140280491', 'SNAPSHOT_OPENED', '1', '1797871046387', '93819e45-3fbb-434f-9e99-5ab1789f003f', '{"warehouseId":"main","time":{"earliestMs":1797871046376,"latestMs":1797871046387,"receivedAtMs":1797871046387,"warehouse":{"earliestMs":1797871046383,"latestMs":1797871046383},"clockWentBackAtMs":0},"fetchedMs":1797871046383}', NULL, NULL),
('41', 'd250cb4c-db27-47aa-a014-30a703c66814', 'WAREHOUSE_INVENTORY_PULLED', '1', '1797871046411', '65698d33-8d71-4b50-86b7-94ebf13a0858', '{"warehouseId":"main","startedAtMs":1797871046375,"scope":"whole","time":{"earliestMs":1797871046376,"latestMs":1797871046387,"receivedAtMs":1797871046387,"warehouse":{"earliestMs":1797871046383,"latestMs":1797871046383},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('order-submission', '75', 'ebe119be-995e-4606-85e5-83547c0faa50');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-21 16:37:01.693378');
INSERT INTO public.pace OVERRIDING SYSTEM VALUE VALUES
('main', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-21 16:37:01.806255');
INSERT INTO read_model.counts OVERRIDING SYSTEM VALUE VALUES
('["annex","caddy"]', '{"warehouseId":"annex","productId":"caddy","sku":"caddy","itemId":"caddy","name":"caddy","category":null,"batches":[{"batchId":null,"expiresAtMs":null,"quantity":30,"scope":"KjvN6rqJD0IQ3A29VvlIqH"}]}', 'annex', 'caddy', '78'),
('["main","assam"]', '{"warehouseId":"main","productId":"assam","sku":"assam","itemId":"assam","name":"assam","category":"Teas","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805647017283,"scope":"whole"},{"batchId":"A-2","expiresAtMs":1832431017284,"quantity":40,"scope":"whole"}]}', 'main', 'assam', '60'),
('["main","kettle"]', '{"warehouseId":"main","productId":"kettle","sku":"kettle","itemId":"kettle","name":"kettle","category":"Pots","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole"}]}', 'main', 'kettle', '73'),
('["main","oolong"]', '{"warehouseId":"main","productId":"oolong","sku":"oolong","itemId":"oolong","name":"oolong","category":"Teas","batches":[]}', 'main', 'oolong', '51'),
('["main","rooibos"]', '{"warehouseId":"main","productId":"rooibos","sku":"rooibos","itemId":"rooibos","name":"rooibos","category":"Teas","batches":[{"batchId":null,"expiresAtMs":null,"quantity":20,"scope":"whole"}]}', 'main', 'rooibos', '8'),
('["main","sencha"]', '{"warehouseId":"main","productId":"sencha","sku":"sencha","itemId":"sencha","name":"sencha","category":"Teas","batches":[]}', 'main', 'sencha', '79');
INSERT INTO read_model.feeds OVERRIDING SYSTEM VALUE VALUES
('annex', '{"requestedAtMs":null,"lastPull":{"startedAtMs":1797871031428,"endedAtMs":1797871031748},"opened":null,"snapshot":{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1797871031428,"latestMs":1797871031428,"receivedAtMs":1797871031696,"warehouse":null,"clockWentBackAtMs":0},"productCount":1,"warnings":[],"warningCount":0,"startedAtMs":1797871031428},"importing":null,"failures":0,"error":null}'),
('main', '{"requestedAtMs":null,"lastPull":{"startedAtMs":1797871046375,"endedAtMs":1797871046411},"opened":{"time":{"earliestMs":1797871046376,"latestMs":1797871046387,"receivedAtMs":1797871046387,"warehouse":{"earliestMs":1797871046383,"latestMs":1797871046383},"clockWentBackAtMs":0},"fetchedMs":1797871046383},"snapshot":{"warehouseId":"main","startedAtMs":1797871046375,"scope":"whole","time":{"earliestMs":1797871046376,"latestMs":1797871046387,"receivedAtMs":1797871046387,"warehouse":{"earliestMs":1797871046383,"latestMs":1797871046383},"clockWentBackAtMs":0},"productCount":5,"warnings":[],"warningCount":0},"importing":null,"failures":0,"error":null}');
INSERT INTO read_model.imported_scopes OVERRIDING SYSTEM VALUE VALUES
('["annex","KjvN6rqJD0IQ3A29VvlIqH"]', '{"earliestMs":1797871031428}');
INSERT INTO read_model.items OVERRIDING SYSTEM VALUE VALUES
('["annex","caddy"]', '{"productId":"caddy"}'),
('["main","assam"]', '{"productId":"assam"}'),
('["main","kettle"]', '{"productId":"kettle"}'),
('["main","oolong"]', '{"productId":"oolong"}'),
('["main","rooibos"]', '{"productId":"rooibos"}'),
('["main","sencha"]', '{"productId":"sencha"}');
INSERT INTO read_model.notices OVERRIDING SYSTEM VALUE VALUES
('["main","n-1"]', '{"receivedAtMs":1797871032519}');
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
