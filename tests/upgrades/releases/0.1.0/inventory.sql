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
('1', 'e832f8fd-e403-495b-a94c-3ffa495de9ad', 'WAREHOUSE_TERMS_SET', '1', '1797871028705', 'f511e015-c62d-49e0-8ac8-f895605db91d', '{"warehouses":[{"warehouseId":"main","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":86400000},{"warehouseId":"annex","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":null}]}', NULL, ''),
('2', 'fc58ece4-1bdb-49c0-8749-d35307a67a7c', 'ALL_STOCK_REVIEWED', '1', '1797871029074', '1b4e0f20-f47c-49fc-bc78-d8bfdb9b9f11', '{"termsPosition":1}', NULL, ''),
('3', 'b315cb26-0d43-494c-a358-726ccdd2d6d0', 'PRODUCT_REPORTED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas"}', NULL, 'rooibos'),
('4', '2b24aeab-1051-4641-8343-f2291e3b2629', 'STOCK_COUNTED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"rooibos","warehouseId":"main","itemId":"rooibos","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0}}]}', NULL, 'rooibos'),
('5', 'ddb82a8d-c7d3-4cb8-ac9a-b67a0960211b', 'PRODUCT_REPORTED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas"}', NULL, 'oolong'),
('6', '1c2222d1-0c66-4123-9c68-830a0b8fd5e2', 'STOCK_COUNTED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"oolong","warehouseId":"main","itemId":"oolong","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0}}]}', NULL, 'oolong'),
('7', '66917e0a-08a1-4c4f-a21c-b72871bd54aa', 'PRODUCT_REPORTED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"assam","sku":"assam","name":"assam","category":"Teas"}', NULL, 'assam'),
('8', 'bb118a15-82f1-47f5-92df-5a3a2d1d7f26', 'STOCK_COUNTED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":60,"expiresAtMs":1805647017283,"scope":"whole","time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0}},{"batchId":"A-2","quantity":40,"expiresAtMs":1832431017284,"scope":"whole","time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('9', 'c51a462a-1993-48a6-a690-0962da832ffd', 'PRODUCT_REPORTED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots"}', NULL, 'kettle'),
('10', 'b40aa0f6-822d-4b91-85ac-5238f9d0c893', 'STOCK_COUNTED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('11', 'f7640f11-2392-4dc6-94ad-c099d9bf90d1', 'PRODUCT_REPORTED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas"}', NULL, 'sencha'),
('12', 'e9fa9312-c61a-417e-846e-de7ae1432211', 'STOCK_COUNTED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"sencha","warehouseId":"main","itemId":"sencha","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0}}]}', NULL, 'sencha'),
('13', 'e3f8159f-45de-4a26-9664-203bb782ca16', 'AVAILABILITY_CHANGED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('14', '2edd46a9-e002-40e5-9a7b-cf76783c4e3c', 'AVAILABILITY_CHANGED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"oolong","available":20}', NULL, 'oolong'),
('15', '6165e3e5-6267-452f-996a-727df17bf893', 'NEXT_EXPIRY_SET', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"assam","atMs":1805647017283}', NULL, 'assam'),
('16', 'cd4fa4a2-4d0f-48a8-b822-c9098af22909', 'AVAILABILITY_CHANGED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"assam","available":100}', NULL, 'assam'),
('17', 'c3721cea-bfa6-4ce5-b9e0-86eb5aa44f21', 'AVAILABILITY_CHANGED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('18', '7799b210-e893-4201-8861-7fb02b307306', 'AVAILABILITY_CHANGED', '1', '1797871029244', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"sencha","available":20}', NULL, 'sencha'),
('19', 'd2ded198-8244-476e-85af-32d6bba0fba9', 'SNAPSHOT_APPLIED', '1', '1797871029380', 'cd47dcf2-d52e-46ae-8dac-c45718c541d1', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0}}', NULL, ''),
('20', '008bb51e-751b-412f-a1cc-8e46a7fecea8', 'SNAPSHOT_APPLIED', '1', '1797871031337', 'e72db271-b589-419f-8b6c-62423829d81e', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1797871031270,"latestMs":1797871031303,"receivedAtMs":1797871031303,"warehouse":{"earliestMs":1797871031272,"latestMs":1797871031272},"clockWentBackAtMs":0}}', NULL, ''),
('21', 'fd51773d-46df-4c60-8e17-0904d3fcd995', 'PRODUCT_REPORTED', '1', '1797871031754', '109bb24e-95b7-46c1-8c88-8539b32e4ad3', '{"productId":"caddy","sku":"caddy","name":"caddy","category":null}', NULL, 'caddy'),
('22', 'f76a683c-297a-4de1-9588-c628d631df4a', 'STOCK_COUNTED', '1', '1797871031754', '109bb24e-95b7-46c1-8c88-8539b32e4ad3', '{"productId":"caddy","warehouseId":"annex","itemId":"caddy","batches":[{"batchId":null,"quantity":30,"expiresAtMs":null,"scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1797871031428,"latestMs":1797871031428,"receivedAtMs":1797871031696,"warehouse":null,"clockWentBackAtMs":0}}]}', NULL, 'caddy'),
('23', 'aaaab6a2-c074-455b-ae9f-7104ff906a4a', 'AVAILABILITY_CHANGED', '1', '1797871031754', '109bb24e-95b7-46c1-8c88-8539b32e4ad3', '{"productId":"caddy","available":30}', NULL, 'caddy'),
('24', 'ac588916-20f3-4f75-ba17-821688fdee86', 'SNAPSHOT_APPLIED', '1', '1797871031809', 'e873d449-23b5-4b64-9cbf-bdf77f4795ab', '{"warehouseId":"annex","scope":"KjvN6rqJD0IQ3A29VvlIqH","time":{"earliestMs":1797871031428,"latestMs":1797871031428,"receivedAtMs":1797871031696,"warehouse":null,"clockWentBackAtMs":0}}', NULL, ''),
('25', '098ab5bc-0908-4af4-bd39-ffa63a8d9042', 'STAKE_OVERRIDDEN', '1', '1797871032098', '63a72dc1-893d-4d38-8fc0-d626d0e53d24', '{"productId":"assam","stakePercentage":80}', NULL, 'assam'),
('26', 'df0d229e-5327-4b8f-80be-86f88a7c268c', 'AVAILABILITY_CHANGED', '1', '1797871032098', '63a72dc1-893d-4d38-8fc0-d626d0e53d24', '{"productId":"assam","available":80}', NULL, 'assam'),
('27', '0b60a117-2b46-4d47-b691-3f5eb4cb1d4b', 'STOCK_MOVED', '1', '1797871032230', 'f12b94c6-5923-4595-b426-114faf5e1a76', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"8ce4bd9a-7a97-46c3-8717-e8175e9cd565","from":"sellable","to":"damaged","quantity":3,"reason":"Dropped","by":"operator"}', NULL, 'assam'),
('28', '57040053-4f21-46be-b1c1-281e05f4956e', 'AVAILABILITY_CHANGED', '1', '1797871032230', 'f12b94c6-5923-4595-b426-114faf5e1a76', '{"productId":"assam","available":77}', NULL, 'assam'),
('29', '73ec98e9-739b-48e0-9bf8-c6a4d2eaabd0', 'STOCK_MOVED', '1', '1797871032450', '360e3bea-4323-4817-9403-9a029d87de89', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"bc71b0a0-4ad0-4401-bf6f-0b3e542dc351","from":"damaged","to":"writtenOff","quantity":1,"reason":"Dropped","by":"operator"}', NULL, 'assam'),
('30', 'bfc4331c-4751-4a37-ad05-ffc1b566b0e1', 'NOTICE_COUNTED', '1', '1797871032541', '4eb47006-99aa-48c4-b0c1-b5c375f1fb14', '{"productId":"kettle","warehouseId":"main","noticeId":"n-1","itemId":"kettle","expiresAtMs":null,"moment":{"earliestMs":0,"latestMs":1797871032519,"warehouse":{"atMs":1797871032481,"steadySinceMs":1797871031303,"fallbackMs":1797871032519}},"batchId":null,"quantityDelta":5}', NULL, 'kettle'),
('31', 'd8b0a344-fce8-4716-ac6e-62a6e3b0fb07', 'AVAILABILITY_CHANGED', '1', '1797871032541', '4eb47006-99aa-48c4-b0c1-b5c375f1fb14', '{"productId":"kettle","available":25}', NULL, 'kettle'),
('32', '3d094469-51bd-4988-98be-a50fd26b3aed', 'STOCK_COUNTED', '1', '1797871032695', 'c922a9eb-19f6-4077-a771-09ed0427b070', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":59,"expiresAtMs":1805647017283,"scope":"whole","time":{"earliestMs":1797871032651,"latestMs":1797871032660,"receivedAtMs":1797871032660,"warehouse":{"earliestMs":1797871032658,"latestMs":1797871032658},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('33', '10897e78-4d2a-4eb5-bfd9-187733b8211b', 'WRITE_OFF_INCLUDED', '1', '1797871032695', 'c922a9eb-19f6-4077-a771-09ed0427b070', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"bc71b0a0-4ad0-4401-bf6f-0b3e542dc351","quantity":1}', NULL, 'assam'),
('34', '79faef6c-a10e-476a-881c-8d80ec268efc', 'STOCK_COUNTED', '1', '1797871032695', 'c922a9eb-19f6-4077-a771-09ed0427b070', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":25,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1797871032651,"latestMs":1797871032660,"receivedAtMs":1797871032660,"warehouse":{"earliestMs":1797871032658,"latestMs":1797871032658},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('35', '733e12a1-19d0-4c2c-9c7f-e04a7fcafa56', 'NOTICE_INCLUDED', '1', '1797871032695', 'c922a9eb-19f6-4077-a771-09ed0427b070', '{"productId":"kettle","warehouseId":"main","noticeId":"n-1","batchId":null,"quantityDelta":5}', NULL, 'kettle'),
('36', 'c6279283-e30c-4cb0-9eb2-491b5c3b03e2', 'SNAPSHOT_APPLIED', '1', '1797871032722', '11b77f32-b118-4931-a832-99626bae0d40', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1797871032651,"latestMs":1797871032660,"receivedAtMs":1797871032660,"warehouse":{"earliestMs":1797871032658,"latestMs":1797871032658},"clockWentBackAtMs":0}}', NULL, ''),
('37', '8fa04669-de0c-45d4-b18d-f7f0b2664724', 'STOCK_HELD', '1', '1797871032763', 'caf03a7a-59f4-4977-b1c5-5b27064df3ee', '{"productId":"rooibos","cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","picks":[{"warehouseId":"main","batchId":null,"quantity":2}]}', NULL, 'rooibos'),
('38', '5950d6ac-9440-4cef-bf80-4319f71a348c', 'HOLD_GRANTED', '1', '1797871032763', 'caf03a7a-59f4-4977-b1c5-5b27064df3ee', '{"cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","owner":"guest:HNMPpiAZOkuw7IiXY0MyDU","ticket":"776f35b7-bfbe-451b-a1d5-da5cb31a29c9","lines":[{"productId":"rooibos","quantity":2,"picks":[{"warehouseId":"main","batchId":null,"quantity":2}]}],"heldSinceMs":1797871032763,"expiresAtMs":1797871035763}', NULL, NULL),
('39', '7ed27f25-f6c5-4cd9-8181-4a3915820296', 'AVAILABILITY_CHANGED', '1', '1797871032763', 'caf03a7a-59f4-4977-b1c5-5b27064df3ee', '{"productId":"rooibos","available":18}', NULL, 'rooibos'),
('40', '074cf9d2-a5bf-4dcc-a96c-0d1ef2265e1f', 'STOCK_RELEASED', '1', '1797871035767', 'e8a9df28-e07c-45bc-8cf9-9d7caa92e2f3', '{"productId":"rooibos","cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","picks":[{"warehouseId":"main","batchId":null,"quantity":2}],"reason":"expired"}', NULL, 'rooibos'),
('41', 'e38a9fbe-431b-4cbc-8fcf-149d82c179b5', 'HOLD_ENDED', '1', '1797871035767', 'e8a9df28-e07c-45bc-8cf9-9d7caa92e2f3', '{"cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","owner":"guest:HNMPpiAZOkuw7IiXY0MyDU","reason":"expired"}', NULL, NULL),
('42', '9470dff7-861c-4624-892a-118b597e96db', 'AVAILABILITY_CHANGED', '1', '1797871035767', 'e8a9df28-e07c-45bc-8cf9-9d7caa92e2f3', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('43', '10834f67-5e0c-4e56-b903-e9d0ad1fb047', 'STOCK_HELD', '1', '1797871038717', '94e27f63-8cf0-499b-9439-f2005eb72026', '{"productId":"assam","cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('44', '56350e4a-621d-43cb-b5ad-7ec14d28cddf', 'HOLD_GRANTED', '1', '1797871038717', '94e27f63-8cf0-499b-9439-f2005eb72026', '{"cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","owner":"guest:HNMPpiAZOkuw7IiXY0MyDU","ticket":"fd340676-f554-4c52-babb-07027f9410c7","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1797871038717,"expiresAtMs":1797874638717}', NULL, NULL),
('45', '25ac6da1-35ff-4d3f-9738-cb872a72509f', 'AVAILABILITY_CHANGED', '1', '1797871038717', '94e27f63-8cf0-499b-9439-f2005eb72026', '{"productId":"assam","available":76}', NULL, 'assam'),
('46', 'c189d33a-4661-4d8e-86ed-34169f95794f', 'STOCK_RELEASED', '1', '1797871038856', 'cc3d5595-1edc-4b39-8e3e-8e67debc1e5c', '{"productId":"assam","cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"reason":"merged"}', NULL, 'assam'),
('47', '35426d53-e3e9-4a57-8b9a-2c23854549f8', 'HOLD_ENDED', '1', '1797871038856', 'cc3d5595-1edc-4b39-8e3e-8e67debc1e5c', '{"cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","owner":"guest:HNMPpiAZOkuw7IiXY0MyDU","reason":"merged"}', NULL, NULL),
('48', 'da5f8396-0856-4a19-bb64-12a40330f7fb', 'STOCK_HELD', '1', '1797871038856', 'cc3d5595-1edc-4b39-8e3e-8e67debc1e5c', '{"productId":"assam","cartId":"795c0c07-e37a-44a8-b582-ec252b5d29bc","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('49', 'abbd21d2-0e2b-4f5f-b3e4-6b829cd21743', 'HOLD_GRANTED', '1', '1797871038856', 'cc3d5595-1edc-4b39-8e3e-8e67debc1e5c', '{"cartId":"795c0c07-e37a-44a8-b582-ec252b5d29bc","owner":"customer:cy","ticket":"5fb9f791-f61d-43ab-8205-f1332c01a4f9","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1797871038856,"expiresAtMs":1797874638856}', NULL, NULL),
('50', '6b13d4de-11c7-478f-95c6-a01f063f3890', 'STOCK_HELD', '1', '1797871039039', 'a955fb2e-1863-48b9-a960-3806a502af5a', '{"productId":"assam","cartId":"84f621c3-5311-4c5d-b150-c84a82973f13","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('51', '452281ab-e02e-4f84-9ce5-0c1e1c15e87d', 'HOLD_GRANTED', '1', '1797871039039', 'a955fb2e-1863-48b9-a960-3806a502af5a', '{"cartId":"84f621c3-5311-4c5d-b150-c84a82973f13","owner":"customer:ann","ticket":"8b9cd6da-48bf-4a69-a739-828839399d90","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1797871039039,"expiresAtMs":1797874639039}', NULL, NULL),
('52', 'dd2e3cc4-9cbe-4534-acce-541c9ed407d4', 'AVAILABILITY_CHANGED', '1', '1797871039039', 'a955fb2e-1863-48b9-a960-3806a502af5a', '{"productId":"assam","available":75}', NULL, 'assam'),
('53', '700b7e31-1a8e-48af-a00a-18f65c91117f', 'STOCK_HELD', '1', '1797871039087', 'a2492105-f89e-4a15-8e54-4800e959e59d', '{"productId":"assam","cartId":"84f621c3-5311-4c5d-b150-c84a82973f13","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}]}', NULL, 'assam'),
('54', '8ce15655-8a53-46f6-8881-fbe2cced757d', 'HOLD_GRANTED', '1', '1797871039087', 'a2492105-f89e-4a15-8e54-4800e959e59d', '{"cartId":"84f621c3-5311-4c5d-b150-c84a82973f13","owner":"customer:ann","ticket":"cae9ed4f-e7a6-47d8-8283-75b94cc6e40b","lines":[{"productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}]}],"heldSinceMs":1797871039039,"expiresAtMs":1797874639087}', NULL, NULL),
('55', '1d290c42-12ff-4cfb-acab-ecde7c484bd0', 'AVAILABILITY_CHANGED', '1', '1797871039087', 'a2492105-f89e-4a15-8e54-4800e959e59d', '{"productId":"assam","available":71}', NULL, 'assam'),
('56', '3e81b426-b410-4cf9-a6b7-d6f257318ff3', 'STOCK_COMMITTED', '1', '1797871040406', '0930fbfe-ecc2-41a6-b5d4-e1f005f52cca', '{"productId":"sencha","orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'sencha'),
('57', '733afc6b-2b9b-4cc6-907a-024d7cea0fe4', 'ORDER_COMMITTED', '1', '1797871040406', '0930fbfe-ecc2-41a6-b5d4-e1f005f52cca', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"sencha"}]}]}', NULL, NULL),
('58', 'c2b7093c-2512-4f7b-b941-decf7315e587', 'AVAILABILITY_CHANGED', '1', '1797871040406', '0930fbfe-ecc2-41a6-b5d4-e1f005f52cca', '{"productId":"sencha","available":16}', NULL, 'sencha'),
('59', 'f829de31-cbcf-4c6a-ad8a-1c4a2778de0d', 'STOCK_COMMITTED', '1', '1797871041165', '3c0cad27-4200-4605-9e80-b81ea00ab2f1', '{"productId":"oolong","orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'oolong'),
('60', '9be1dccf-afc9-45d1-b59f-c1b898c553a5', 'ORDER_COMMITTED', '1', '1797871041165', '3c0cad27-4200-4605-9e80-b81ea00ab2f1', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"oolong"}]}]}', NULL, NULL),
('61', '277679d5-64ee-4320-bb2b-09903203d64d', 'AVAILABILITY_CHANGED', '1', '1797871041165', '3c0cad27-4200-4605-9e80-b81ea00ab2f1', '{"productId":"oolong","available":16}', NULL, 'oolong'),
('62', '2eac5a24-649f-4731-a13e-4a80830f79c3', 'STOCK_COMMITTED', '1', '1797871041415', 'd26426f9-d96a-423d-8635-4d9cbec3f23a', '{"productId":"kettle","orderId":"2426086d-698a-4329-adad-eca9ef6a968b","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'kettle'),
('63', 'eeb4ff0d-3236-409e-bf47-ee7f94932db3', 'ORDER_COMMITTED', '1', '1797871041415', 'd26426f9-d96a-423d-8635-4d9cbec3f23a', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"kettle"}]}]}', NULL, NULL),
('64', '5729d501-fba6-432a-a60a-3f9c3559ceee', 'AVAILABILITY_CHANGED', '1', '1797871041415', 'd26426f9-d96a-423d-8635-4d9cbec3f23a', '{"productId":"kettle","available":21}', NULL, 'kettle'),
('65', '87628794-bf3b-42d5-b4a3-cde6692bc73d', 'STOCK_COUNTED', '1', '1797871041646', '0303b36c-59ae-4194-bfa3-69cd915ab426', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1797871041571,"latestMs":1797871041576,"receivedAtMs":1797871041576,"warehouse":{"earliestMs":1797871041575,"latestMs":1797871041575},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('66', '5edde705-d4fb-4690-a930-55009cc0e523', 'STOCK_COUNTED', '1', '1797871041646', '0303b36c-59ae-4194-bfa3-69cd915ab426', '{"productId":"oolong","warehouseId":"main","itemId":"oolong","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1797871041571,"latestMs":1797871041576,"receivedAtMs":1797871041576,"warehouse":{"earliestMs":1797871041575,"latestMs":1797871041575},"clockWentBackAtMs":0}}]}', NULL, 'oolong'),
('67', 'a9bf3911-a02b-4f8b-9634-ad2295928a3b', 'STOCK_COUNTED', '1', '1797871041646', '0303b36c-59ae-4194-bfa3-69cd915ab426', '{"productId":"sencha","warehouseId":"main","itemId":"sencha","batches":[{"batchId":null,"quantity":0,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1797871041571,"latestMs":1797871041576,"receivedAtMs":1797871041576,"warehouse":{"earliestMs":1797871041575,"latestMs":1797871041575},"clockWentBackAtMs":0}}]}', NULL, 'sencha'),
('68', '2e23fe62-da1a-41d2-9262-8c4f15ef9e02', 'AVAILABILITY_CHANGED', '1', '1797871041646', '0303b36c-59ae-4194-bfa3-69cd915ab426', '{"productId":"kettle","available":0}', NULL, 'kettle'),
('69', '84439373-2556-44ff-a56a-07345f73c2ea', 'AVAILABILITY_CHANGED', '1', '1797871041646', '0303b36c-59ae-4194-bfa3-69cd915ab426', '{"productId":"oolong","available":0}', NULL, 'oolong'),
('70', '88ff38d0-5065-4897-bed1-7262ec72a5cf', 'AVAILABILITY_CHANGED', '1', '1797871041646', '0303b36c-59ae-4194-bfa3-69cd915ab426', '{"productId":"sencha","available":0}', NULL, 'sencha'),
('71', '0feb362a-33f8-4da4-a943-920749862230', 'SNAPSHOT_APPLIED', '1', '1797871041684', '37d8fad9-98bd-45c0-a7a5-1f58f2cfb184', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1797871041571,"latestMs":1797871041576,"receivedAtMs":1797871041576,"warehouse":{"earliestMs":1797871041575,"latestMs":1797871041575},"clockWentBackAtMs":0}}', NULL, ''),
('72', 'b37b1f0b-31c6-4724-8d33-23a345193d82', 'COMMITMENT_PART_CLOSED', '1', '1797871041745', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","submissionId":"fd811d00-968c-582b-9296-453b160b071b","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3},{"productId":"sencha","batchId":null,"quantity":1}]}', NULL, NULL),
('73', '14daf2f3-319d-415f-9c5c-308c531a0609', 'DEPARTURE_DATED', '1', '1797871041745', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"productId":"sencha","warehouseId":"main","batchId":null,"quantity":3,"departureId":"abb19e5b-75df-402a-ad1b-a823fd98c1f6","orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","submissionId":"fd811d00-968c-582b-9296-453b160b071b","short":false,"moment":{"earliestMs":1797871040598,"latestMs":1797871041673,"warehouse":{"atMs":1797871041562,"steadySinceMs":1797871040598,"fallbackMs":1797872240977}}}', NULL, 'sencha'),
('74', 'cb27e29e-ca43-48de-a754-29d800a1bd3d', 'DEPARTURE_DATED', '1', '1797871041745', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"productId":"sencha","warehouseId":"main","batchId":null,"quantity":1,"departureId":"60f1f3b0-378f-47cd-9bdf-9b5c73cebb3b","orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","submissionId":"fd811d00-968c-582b-9296-453b160b071b","short":true,"moment":{"earliestMs":1797871040598,"latestMs":1797871041673,"warehouse":{"atMs":1797871041562,"steadySinceMs":1797871040598,"fallbackMs":1797872240977}}}', NULL, 'sencha'),
('75', '7be8062e-904a-4330-b457-a8faf5441545', 'STOCK_UNCOMMITTED', '1', '1797871041745', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"productId":"sencha","orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"abb19e5b-75df-402a-ad1b-a823fd98c1f6","reason":"included"}', NULL, 'sencha'),
('76', 'e84c95d6-76f9-492a-bb8e-a783c5dc65f6', 'STOCK_UNCOMMITTED', '1', '1797871041745', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"productId":"sencha","orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"60f1f3b0-378f-47cd-9bdf-9b5c73cebb3b","reason":"included"}', NULL, 'sencha'),
('77', '3ee8adcd-408a-44bc-a7f2-65277d8cd012', 'COMMITMENT_PART_CLOSED', '1', '1797871041745', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3},{"productId":"oolong","batchId":null,"quantity":1}]}', NULL, NULL),
('78', '7b3d4b77-0b10-4f9e-b239-f2795712ddb7', 'DEPARTURE_DATED', '1', '1797871041745', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"productId":"oolong","warehouseId":"main","batchId":null,"quantity":3,"departureId":"ae1d2e5f-cc6b-4712-89e9-8826aafe5e59","orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","short":false,"moment":{"earliestMs":1797871041239,"latestMs":1797871041673,"warehouse":{"atMs":1797871041562,"steadySinceMs":1797871041239,"fallbackMs":1797872241283}}}', NULL, 'oolong'),
('79', 'ec5c14e0-15bf-466a-a4c4-03472eeb989b', 'DEPARTURE_DATED', '1', '1797871041745', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"productId":"oolong","warehouseId":"main","batchId":null,"quantity":1,"departureId":"0265c2e7-d91b-40f5-8e4c-c3064b4cdc89","orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","short":true,"moment":{"earliestMs":1797871041239,"latestMs":1797871041673,"warehouse":{"atMs":1797871041562,"steadySinceMs":1797871041239,"fallbackMs":1797872241283}}}', NULL, 'oolong'),
('80', 'de6f16c0-5b6c-4b2d-a934-0c4478b58df5', 'STOCK_UNCOMMITTED', '1', '1797871041745', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"productId":"oolong","orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"ae1d2e5f-cc6b-4712-89e9-8826aafe5e59","reason":"included"}', NULL, 'oolong'),
('81', '2b26b6f3-261c-42ab-b843-508142382c38', 'STOCK_UNCOMMITTED', '1', '1797871041745', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"productId":"oolong","orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"0265c2e7-d91b-40f5-8e4c-c3064b4cdc89","reason":"included"}', NULL, 'oolong'),
('82', '0e16572f-5bd5-4cb5-9151-7cb658bf87b4', 'COMMITMENT_PART_CLOSED', '1', '1797871041745', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3},{"productId":"kettle","batchId":null,"quantity":1}]}', NULL, NULL),
('83', 'dba6c5df-30bf-485c-a1ae-ea933388aecd', 'DEPARTURE_DATED', '1', '1797871041745', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"productId":"kettle","warehouseId":"main","batchId":null,"quantity":3,"departureId":"19df4943-8fa2-49c8-bb0b-02a9deb17119","orderId":"2426086d-698a-4329-adad-eca9ef6a968b","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","short":false,"moment":{"earliestMs":1797871041511,"latestMs":1797871041673,"warehouse":{"atMs":1797871041562,"steadySinceMs":1797871041511,"fallbackMs":1797872241532}}}', NULL, 'kettle'),
('84', 'dc3f3818-430c-4b4e-86a1-29b4c934934e', 'DEPARTURE_DATED', '1', '1797871041745', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"productId":"kettle","warehouseId":"main","batchId":null,"quantity":1,"departureId":"20ab1d4f-e366-4430-836b-2d1862313a16","orderId":"2426086d-698a-4329-adad-eca9ef6a968b","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","short":true,"moment":{"earliestMs":1797871041511,"latestMs":1797871041673,"warehouse":{"atMs":1797871041562,"steadySinceMs":1797871041511,"fallbackMs":1797872241532}}}', NULL, 'kettle'),
('85', '29d10901-cc25-4670-a3f0-5fff25d8c8a4', 'STOCK_UNCOMMITTED', '1', '1797871041745', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"productId":"kettle","orderId":"2426086d-698a-4329-adad-eca9ef6a968b","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"departureId":"19df4943-8fa2-49c8-bb0b-02a9deb17119","reason":"included"}', NULL, 'kettle'),
('86', 'ab00a057-ad9b-45e1-a05e-7dc433ebcc45', 'STOCK_UNCOMMITTED', '1', '1797871041745', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"productId":"kettle","orderId":"2426086d-698a-4329-adad-eca9ef6a968b","picks":[{"warehouseId":"main","batchId":null,"quantity":1}],"departureId":"20ab1d4f-e366-4430-836b-2d1862313a16","reason":"included"}', NULL, 'kettle'),
('87', 'ac4aaae3-f66f-4c72-a2d9-e15fda721fc2', 'SNAPSHOT_APPLIED', '1', '1797871041826', 'f9526c2b-666c-45b0-b8d8-78db2dae151a', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1797871041762,"latestMs":1797871041792,"receivedAtMs":1797871041792,"warehouse":{"earliestMs":1797871041786,"latestMs":1797871041786},"clockWentBackAtMs":0}}', NULL, ''),
('88', '6bc7fa61-a4a3-47fb-a3b4-2fd6aafd24c3', 'SUBSTITUTE_REFUSED', '1', '1797871041848', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","shortageId":"8727d14e-439d-40b5-b3e5-ef5118ece0db"}', NULL, NULL),
('89', 'c6560a7b-ccf1-4af0-b6d8-893a651603f3', 'STOCK_COMMITTED', '1', '1797871041866', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"productId":"assam","orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}', NULL, 'assam'),
('90', 'c82cbcba-4739-4c7a-8561-7f3ddbe680c0', 'SUBSTITUTE_COMMITTED', '1', '1797871041866', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","shortageId":"bd31d0e5-1bc8-448c-aedf-6ea5d053b87c","item":{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":1,"itemId":"assam"}]}}', NULL, NULL),
('91', 'c662cd36-36c5-4f41-b0b9-7985489d55eb', 'AVAILABILITY_CHANGED', '1', '1797871041866', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"productId":"assam","available":70}', NULL, 'assam'),
('92', '859a5c19-2404-4499-b48a-a568a3a91f40', 'STOCK_COMMITTED', '1', '1797871042048', 'c3678e0e-3a53-4a6a-9160-9269cf7f8613', '{"productId":"assam","orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}]}', NULL, 'assam'),
('93', '33e03bbe-ac27-4aaf-88c5-f5ebddfaf2f5', 'ORDER_COMMITTED', '1', '1797871042048', 'c3678e0e-3a53-4a6a-9160-9269cf7f8613', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":4,"itemId":"assam"}]}]}', NULL, NULL),
('94', '2d2c8a33-feff-4fe6-8a3d-1cb93fe046ce', 'AVAILABILITY_CHANGED', '1', '1797871042048', 'c3678e0e-3a53-4a6a-9160-9269cf7f8613', '{"productId":"assam","available":66}', NULL, 'assam'),
('95', '532d0c10-7b66-4a07-8099-c77544d98f4b', 'STOCK_COMMITTED', '1', '1797871042929', '02432eb0-d579-492e-89e2-30ce05230299', '{"productId":"rooibos","orderId":"8b72f868-ea44-4242-a317-d61066b22916","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'rooibos'),
('96', 'fb5893d3-f325-490d-b34d-5e2e4a3045ce', 'ORDER_COMMITTED', '1', '1797871042929', '02432eb0-d579-492e-89e2-30ce05230299', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', NULL, NULL),
('97', '132babc2-a268-4503-b90b-e05b451e79d8', 'AVAILABILITY_CHANGED', '1', '1797871042929', '02432eb0-d579-492e-89e2-30ce05230299', '{"productId":"rooibos","available":16}', NULL, 'rooibos'),
('98', 'c0fc0eab-d69c-4aa7-ae6f-5e1db929d842', 'COMMITMENT_PART_CLOSED', '1', '1797871043299', '8b72f868-ea44-4242-a317-d61066b22916', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","submissionId":"2a23e12e-af01-5689-be27-d6609313c5c1","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, NULL),
('99', '313d6114-242e-40c6-863f-9adf81f1202c', 'STOCK_UNCOMMITTED', '1', '1797871043299', '8b72f868-ea44-4242-a317-d61066b22916', '{"productId":"rooibos","orderId":"8b72f868-ea44-4242-a317-d61066b22916","picks":[{"warehouseId":"main","batchId":null,"quantity":4}],"departureId":null,"reason":"cancelled"}', NULL, 'rooibos'),
('100', 'd40dcffc-fee5-41a2-a1e2-818d7127b3cc', 'AVAILABILITY_CHANGED', '1', '1797871043299', '8b72f868-ea44-4242-a317-d61066b22916', '{"productId":"rooibos","available":20}', NULL, 'rooibos'),
('101', 'b4f2cebb-2260-4a53-92c5-98afb5ab80d8', 'STOCK_COUNTED', '1', '1797871043734', 'bfb6ea28-8e59-46da-b306-f33a4afa962d', '{"productId":"assam","warehouseId":"main","itemId":"assam","batches":[{"batchId":"A-1","quantity":54,"expiresAtMs":1805647017283,"scope":"whole","time":{"earliestMs":1797871043615,"latestMs":1797871043662,"receivedAtMs":1797871043662,"warehouse":{"earliestMs":1797871043640,"latestMs":1797871043640},"clockWentBackAtMs":0}}]}', NULL, 'assam'),
('102', 'ac92effd-52c2-4422-9939-a221b29942fc', 'STOCK_COUNTED', '1', '1797871043734', 'bfb6ea28-8e59-46da-b306-f33a4afa962d', '{"productId":"kettle","warehouseId":"main","itemId":"kettle","batches":[{"batchId":null,"quantity":20,"expiresAtMs":null,"scope":"whole","time":{"earliestMs":1797871043615,"latestMs":1797871043662,"receivedAtMs":1797871043662,"warehouse":{"earliestMs":1797871043640,"latestMs":1797871043640},"clockWentBackAtMs":0}}]}', NULL, 'kettle'),
('103', '69c68381-b380-4126-a814-7c7f26e7f1a1', 'AVAILABILITY_CHANGED', '1', '1797871043734', 'bfb6ea28-8e59-46da-b306-f33a4afa962d', '{"productId":"assam","available":62}', NULL, 'assam'),
('104', '5f5c7c87-fa5e-4446-bdba-784db20e280e', 'AVAILABILITY_CHANGED', '1', '1797871043734', 'bfb6ea28-8e59-46da-b306-f33a4afa962d', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('105', '7687f6e3-d17b-4836-a7da-0a9d5c87584b', 'SNAPSHOT_APPLIED', '1', '1797871043768', 'f802fe15-369c-4020-99a0-acd4a9460118', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1797871043615,"latestMs":1797871043662,"receivedAtMs":1797871043662,"warehouse":{"earliestMs":1797871043640,"latestMs":1797871043640},"clockWentBackAtMs":0}}', NULL, ''),
('106', '3f226738-904a-49fa-a0db-e37b617bc55a', 'COMMITMENT_PART_CLOSED', '1', '1797871043768', '03b4f789-5d8c-4747-8940-d0d8b550e684', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, NULL),
('107', 'c28cab68-24bf-45c6-ad8d-dd610ae07dd4', 'DEPARTURE_DATED', '1', '1797871043768', '03b4f789-5d8c-4747-8940-d0d8b550e684', '{"productId":"assam","warehouseId":"main","batchId":"A-1","quantity":1,"departureId":"734af960-050e-4184-a295-2fc3255517f8","orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","short":false,"moment":{"earliestMs":1797871041976,"latestMs":1797871043709,"warehouse":{"atMs":1797871043373,"steadySinceMs":1797871041976,"fallbackMs":1797872242020}}}', NULL, 'assam'),
('108', '58095eaf-f118-4fd3-a54a-4d574780ce31', 'STOCK_UNCOMMITTED', '1', '1797871043768', '03b4f789-5d8c-4747-8940-d0d8b550e684', '{"productId":"assam","orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"departureId":"734af960-050e-4184-a295-2fc3255517f8","reason":"included"}', NULL, 'assam'),
('109', 'b6ef4287-f4b6-4673-850a-c9fe0ea7a609', 'COMMITMENT_PART_CLOSED', '1', '1797871043768', '94f460a5-134b-4850-a37f-0dc6fa5ef0bd', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, NULL),
('110', '0abd9879-6ffb-4807-a4ce-0dbceb1d62bb', 'DEPARTURE_DATED', '1', '1797871043768', '94f460a5-134b-4850-a37f-0dc6fa5ef0bd', '{"productId":"assam","warehouseId":"main","batchId":"A-1","quantity":4,"departureId":"7c3262e6-9d40-48fb-908d-394eedf13d67","orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","short":false,"moment":{"earliestMs":1797871042118,"latestMs":1797871043709,"warehouse":{"atMs":1797871043373,"steadySinceMs":1797871042118,"fallbackMs":1797872242752}}}', NULL, 'assam'),
('111', '53549c95-2584-4236-bd75-8836bec761a6', 'STOCK_UNCOMMITTED', '1', '1797871043768', '94f460a5-134b-4850-a37f-0dc6fa5ef0bd', '{"productId":"assam","orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","picks":[{"warehouseId":"main","batchId":"A-1","quantity":4}],"departureId":"7c3262e6-9d40-48fb-908d-394eedf13d67","reason":"included"}', NULL, 'assam'),
('112', 'bbfd56cd-8df9-435d-9c49-35fa7097dff3', 'AVAILABILITY_CHANGED', '1', '1797871043768', '94f460a5-134b-4850-a37f-0dc6fa5ef0bd', '{"productId":"assam","available":67}', NULL, 'assam'),
('113', '4fcbe7cc-7cdb-45ee-96c2-c5d0bac6b123', 'STOCK_COMMITTED', '1', '1797871043886', '8d74b3d2-9774-4f01-bfcf-959a3946734f', '{"productId":"caddy","orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', NULL, 'caddy'),
('114', 'ecb556b4-57b3-4258-829a-d0cfe46f1437', 'ORDER_COMMITTED', '1', '1797871043886', '8d74b3d2-9774-4f01-bfcf-959a3946734f', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', NULL, NULL),
('115', 'c929fbde-eecb-4886-96bf-1b3c0e425fb2', 'AVAILABILITY_CHANGED', '1', '1797871043886', '8d74b3d2-9774-4f01-bfcf-959a3946734f', '{"productId":"caddy","available":26}', NULL, 'caddy'),
('116', 'e32f197d-df33-4ce9-b7ed-25af057d855a', 'COMMITMENT_PART_CLOSED', '1', '1797871044255', 'de218646-502d-4880-a9b0-09d05276d8e3', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, NULL),
('117', '8fce0af9-7f5a-4357-be5c-271fb41f9bfe', 'DEPARTURE_DATED', '1', '1797871044255', 'de218646-502d-4880-a9b0-09d05276d8e3', '{"productId":"caddy","warehouseId":"annex","batchId":null,"quantity":4,"departureId":"84dbb3e8-b6cc-4fd2-9c34-0adf60e136be","orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","short":false,"moment":{"earliestMs":1797871043965,"latestMs":1797871044199,"warehouse":null}}', NULL, 'caddy'),
('118', '9eda144e-f4a5-43a7-bb3d-007c0b47d55d', 'HOLD_REFUSED', '1', '1797871044644', '7907b027-2baa-4a50-9fdf-baa3b972b876', '{"cartId":"1d23e951-50c1-407f-acb5-fdaa8b2adeb7","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"b82539e6-cd87-4f7f-9902-04c467219b6c","refusal":{"reason":"insufficientStock","productId":"rooibos","requested":40,"available":20}}', NULL, NULL),
('119', 'bcf6ba0b-e957-4bfa-8172-7a8d9e31ffe0', 'COMMITMENT_REFUSED', '1', '1797871044868', '9942e384-9844-4ec5-be93-aa11a1b4eb0f', '{"orderId":"7941ee7f-ca43-4567-9ec9-b2e2718b4f4b","refusal":{"reason":"insufficientStock","productId":"rooibos","requested":40,"available":20}}', NULL, NULL),
('120', '958927c3-4fb4-4897-a93b-d51a55bf2508', 'STOCK_HELD', '1', '1797871044990', '430d8cac-fb5e-41ee-a202-e9e456564e6f', '{"productId":"assam","cartId":"b29ebe51-a912-4115-a736-1802146c3221","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('121', '2fef03c8-60c8-4d72-9ea4-fc389c2ecdee', 'HOLD_GRANTED', '1', '1797871044990', '430d8cac-fb5e-41ee-a202-e9e456564e6f', '{"cartId":"b29ebe51-a912-4115-a736-1802146c3221","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"4d746aeb-9f74-4121-be0e-14f5e2d391e5","lines":[{"productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}],"heldSinceMs":1797871044990,"expiresAtMs":1797874644990}', NULL, NULL),
('122', '35b92481-7cf4-4341-b7c8-51f93786b352', 'AVAILABILITY_CHANGED', '1', '1797871044990', '430d8cac-fb5e-41ee-a202-e9e456564e6f', '{"productId":"assam","available":65}', NULL, 'assam'),
('123', '506cc5cb-5fc5-49a4-9d84-6f4e463ec5dc', 'STOCK_RELEASED', '1', '1797871045119', '24ffa267-3904-45c1-9843-949351622b51', '{"productId":"assam","cartId":"b29ebe51-a912-4115-a736-1802146c3221","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"reason":"ordered"}', NULL, 'assam'),
('124', 'a908cbf5-d020-4894-9376-caf5fd369d04', 'HOLD_ENDED', '1', '1797871045119', '24ffa267-3904-45c1-9843-949351622b51', '{"cartId":"b29ebe51-a912-4115-a736-1802146c3221","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","reason":"ordered"}', NULL, NULL),
('125', 'ccf2dd79-9492-4345-97af-90a44f9988f9', 'STOCK_COMMITTED', '1', '1797871045119', '24ffa267-3904-45c1-9843-949351622b51', '{"productId":"assam","orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', NULL, 'assam'),
('126', '67ab4989-32b1-45a2-97d6-9b7af1675e36', 'ORDER_COMMITTED', '1', '1797871045119', '24ffa267-3904-45c1-9843-949351622b51', '{"orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', NULL, NULL),
('127', '9c44b985-dbf6-4b63-a93f-46ad2a4bbc4e', 'STOCK_COMMITTED', '1', '1797871045382', '0b7b9e71-f86e-44bd-aaf6-0fc7340a528b', '{"productId":"rooibos","orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', NULL, 'rooibos'),
('128', 'b804d552-1279-4d1a-b8f9-11b8bf256617', 'ORDER_COMMITTED', '1', '1797871045382', '0b7b9e71-f86e-44bd-aaf6-0fc7340a528b', '{"orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', NULL, NULL),
('129', '646266b7-25d7-4188-8e38-b64626b401a1', 'AVAILABILITY_CHANGED', '1', '1797871045382', '0b7b9e71-f86e-44bd-aaf6-0fc7340a528b', '{"productId":"rooibos","available":16}', NULL, 'rooibos'),
('130', '28e0bf47-1947-48e6-9d5f-38aef53d2622', 'STOCK_COMMITTED', '1', '1797871045672', 'c512d93b-0897-4577-b786-149dc57e8735', '{"productId":"caddy","orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', NULL, 'caddy'),
('131', '52fcb117-6829-44fe-8f53-15ce98567a03', 'ORDER_COMMITTED', '1', '1797871045672', 'c512d93b-0897-4577-b786-149dc57e8735', '{"orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', NULL, NULL),
('132', 'cd69beed-dcfc-49e2-8b6a-f8ab8b94fb58', 'AVAILABILITY_CHANGED', '1', '1797871045672', 'c512d93b-0897-4577-b786-149dc57e8735', '{"productId":"caddy","available":22}', NULL, 'caddy'),
('133', '422013a4-ee61-44d1-8894-ff8e023e0432', 'STOCK_HELD', '1', '1797871045989', '3c7c5bbf-0363-4531-ac58-95a94d08221e', '{"productId":"kettle","cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}', NULL, 'kettle'),
('134', '5a647296-4d3b-486e-bc29-844bc966934d', 'HOLD_GRANTED', '1', '1797871045989', '3c7c5bbf-0363-4531-ac58-95a94d08221e', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"a2139bb6-2ef2-4d50-80da-c2471d4ba47a","lines":[{"productId":"kettle","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1797871045989,"expiresAtMs":1797874645989}', NULL, NULL),
('135', '2909985b-3a75-493a-adca-8ce922d93649', 'AVAILABILITY_CHANGED', '1', '1797871045989', '3c7c5bbf-0363-4531-ac58-95a94d08221e', '{"productId":"kettle","available":17}', NULL, 'kettle'),
('136', '57bf9d76-412e-44e8-9d06-d481fb929f84', 'STOCK_HELD', '1', '1797871046047', 'e1d16503-97f3-4c89-8321-ba47094b78ad', '{"productId":"rooibos","cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}', NULL, 'rooibos'),
('137', '7c4562bd-3363-4b5f-b53e-8169362a9a78', 'HOLD_GRANTED', '1', '1797871046047', 'e1d16503-97f3-4c89-8321-ba47094b78ad', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"46cae6b3-5550-4efe-a53d-d49c88db94a6","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1797871045989,"expiresAtMs":1797874646047}', NULL, NULL),
('138', 'd9aa22ab-0c22-49a7-a839-6e62bfc13186', 'AVAILABILITY_CHANGED', '1', '1797871046047', 'e1d16503-97f3-4c89-8321-ba47094b78ad', '{"productId":"rooibos","available":13}', NULL, 'rooibos'),
('139', 'ea994843-85a4-4f52-b014-e914f1c110a6', 'HOLD_GRANTED', '1', '1797871046117', 'dd10655a-2bcb-4b85-8858-43e46561e21b', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"6d5aa48b-a171-4c88-9da5-c31c4cfbfcf7","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1797871045989,"expiresAtMs":1797874646117}', NULL, NULL),
('140', '0ac756d1-7e15-4f66-83e4-5418e91d900d', 'STOCK_RELEASED', '1', '1797871046301', 'db93a887-abf2-487a-9605-2f6b533b107e', '{"productId":"kettle","cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"reason":"removed"}', NULL, 'kettle'),
('141', '0d4ee74a-a8df-44e6-bccf-80bef8e8a7ab', 'HOLD_GRANTED', '1', '1797871046301', 'db93a887-abf2-487a-9605-2f6b533b107e', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"b9886be9-a5cf-46c3-90ae-cdd7d39fe3cb","lines":[{"productId":"kettle","quantity":0,"picks":[]}],"heldSinceMs":1797871045989,"expiresAtMs":1797874646301}', NULL, NULL),
('142', '228c7f4f-3d81-4004-9801-fd51a99c590e', 'AVAILABILITY_CHANGED', '1', '1797871046301', 'db93a887-abf2-487a-9605-2f6b533b107e', '{"productId":"kettle","available":20}', NULL, 'kettle'),
('143', 'e7ab23a2-c7ca-4e9c-85b9-d055cf624dc0', 'SNAPSHOT_APPLIED', '1', '1797871046433', '65698d33-8d71-4b50-86b7-94ebf13a0858', '{"warehouseId":"main","scope":"whole","time":{"earliestMs":1797871046376,"latestMs":1797871046387,"receivedAtMs":1797871046387,"warehouse":{"earliestMs":1797871046383,"latestMs":1797871046383},"clockWentBackAtMs":0}}', NULL, '');
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '127', 'be7407da-fa39-40de-bd4f-38225a36d042'),
('order-submission', '75', 'ebe119be-995e-4606-85e5-83547c0faa50'),
('warehouse-sync', '41', 'd250cb4c-db27-47aa-a014-30a703c66814');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-21 16:37:00.971741');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-21 16:37:01.149749');
INSERT INTO read_model.commitments OVERRIDING SYSTEM VALUE VALUES
('01686ee3-9b61-44f3-9095-8d39bb869b8d', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","closed":["5f0ead5d-cf5f-52d0-8837-f8df1d3a615a"]}'),
('04927655-94c8-4f55-95fc-b3ca876fddff', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","closed":["d279f395-0e02-5ade-abed-5db7bf0b4469"]}'),
('2426086d-698a-4329-adad-eca9ef6a968b', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","closed":["1493429a-9390-5544-ae49-867bf5de8780"]}'),
('347f0faa-9c20-4ef2-93d3-52387aeae8b9', '{"orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","closed":[]}'),
('688bde5c-d0fd-4eb3-8cbf-a5780c0b8529', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","closed":["fd811d00-968c-582b-9296-453b160b071b"]}'),
('82c900dc-848b-4b33-98d9-cabc4447452b', '{"orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","closed":[]}'),
('8b72f868-ea44-4242-a317-d61066b22916', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","closed":["2a23e12e-af01-5689-be27-d6609313c5c1"]}'),
('d340637b-ed20-45a0-82a5-fde88744a1de', '{"orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","closed":[]}'),
('e70526bf-fd1f-4188-bfaf-159e6373260e', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","closed":["20b4216b-241c-591f-852f-af28e2ca02e2","10a97ba8-5a3d-503a-bd5b-09f8742ecebd"]}');
INSERT INTO read_model.committed_lines OVERRIDING SYSTEM VALUE VALUES
('["assam","82c900dc-848b-4b33-98d9-cabc4447452b"]', '{"productId":"assam","orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","sequence":125,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}]}', 'assam', '125'),
('["caddy","04927655-94c8-4f55-95fc-b3ca876fddff"]', '{"productId":"caddy","orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","sequence":113,"picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', 'caddy', '113'),
('["caddy","d340637b-ed20-45a0-82a5-fde88744a1de"]', '{"productId":"caddy","orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","sequence":130,"picks":[{"warehouseId":"annex","batchId":null,"quantity":4}]}', 'caddy', '130'),
('["rooibos","347f0faa-9c20-4ef2-93d3-52387aeae8b9"]', '{"productId":"rooibos","orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","sequence":127,"picks":[{"warehouseId":"main","batchId":null,"quantity":4}]}', 'rooibos', '127');
INSERT INTO read_model.departures OVERRIDING SYSTEM VALUE VALUES
('caddy', '{"productId":"caddy","awaited":[{"warehouseId":"annex","batchId":null,"quantity":4,"departureId":"84dbb3e8-b6cc-4fd2-9c34-0adf60e136be","orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","short":false,"moment":{"earliestMs":1797871043965,"latestMs":1797871044199,"warehouse":null}}]}');
INSERT INTO read_model.holds OVERRIDING SYSTEM VALUE VALUES
('795c0c07-e37a-44a8-b582-ec252b5d29bc', '{"cartId":"795c0c07-e37a-44a8-b582-ec252b5d29bc","owner":"customer:cy","lines":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"heldSinceMs":1797871038856,"expiresAtMs":1797874638856}', '{assam}', '1797874638856'),
('84f621c3-5311-4c5d-b150-c84a82973f13', '{"cartId":"84f621c3-5311-4c5d-b150-c84a82973f13","owner":"customer:ann","lines":[{"productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}]}],"heldSinceMs":1797871039039,"expiresAtMs":1797874639087}', '{assam}', '1797874639087'),
('ae6335b5-df93-4251-bf23-482e23c5d50c', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","lines":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"heldSinceMs":1797871045989,"expiresAtMs":1797874646301}', '{rooibos}', '1797874646301');
INSERT INTO read_model.moves OVERRIDING SYSTEM VALUE VALUES
('8ce4bd9a-7a97-46c3-8717-e8175e9cd565', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"8ce4bd9a-7a97-46c3-8717-e8175e9cd565","from":"sellable","to":"damaged","quantity":3,"reason":"Dropped","by":"operator","sequence":27,"movedAtMs":1797871032230}', 'assam', '27'),
('bc71b0a0-4ad0-4401-bf6f-0b3e542dc351', '{"productId":"assam","warehouseId":"main","batchId":"A-1","moveId":"bc71b0a0-4ad0-4401-bf6f-0b3e542dc351","from":"damaged","to":"writtenOff","quantity":1,"reason":"Dropped","by":"operator","sequence":29,"movedAtMs":1797871032450}', 'assam', '29');
INSERT INTO read_model.outflows OVERRIDING SYSTEM VALUE VALUES
('assam', '[{"warehouseId":"main","firstCount":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0},"counts":[{"batchId":"A-2","quantity":40,"expiresAtMs":1832431017284},{"batchId":"A-1","quantity":54,"expiresAtMs":1805647017283}],"days":[{"day":20808,"fell":6,"lost":1,"ours":5}],"shortDepartureIds":[],"notices":[]}]'),
('caddy', '[{"warehouseId":"annex","firstCount":{"earliestMs":1797871031428,"latestMs":1797871031428,"receivedAtMs":1797871031696,"warehouse":null,"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":30,"expiresAtMs":null}],"days":[],"shortDepartureIds":[],"notices":[]}]'),
('kettle', '[{"warehouseId":"main","firstCount":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":20,"expiresAtMs":null}],"days":[{"day":20808,"rose":25,"received":5,"fell":25,"ours":3}],"shortDepartureIds":[],"notices":[]}]'),
('oolong', '[{"warehouseId":"main","firstCount":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0},"counts":[],"days":[{"day":20808,"fell":20,"ours":3}],"shortDepartureIds":[],"notices":[]}]'),
('rooibos', '[{"warehouseId":"main","firstCount":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0},"counts":[{"batchId":null,"quantity":20,"expiresAtMs":null}],"days":[],"shortDepartureIds":[],"notices":[]}]'),
('sencha', '[{"warehouseId":"main","firstCount":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0},"counts":[],"days":[{"day":20808,"fell":20,"ours":3}],"shortDepartureIds":[],"notices":[]}]');
INSERT INTO read_model.snapshots OVERRIDING SYSTEM VALUE VALUES
('["annex","KjvN6rqJD0IQ3A29VvlIqH"]', '{"earliestMs":1797871031428,"latestMs":1797871031428,"receivedAtMs":1797871031696,"warehouse":null,"clockWentBackAtMs":0}'),
('["main","whole"]', '{"earliestMs":1797871046376,"latestMs":1797871046387,"receivedAtMs":1797871046387,"warehouse":{"earliestMs":1797871046383,"latestMs":1797871046383},"clockWentBackAtMs":0}');
INSERT INTO read_model.stock OVERRIDING SYSTEM VALUE VALUES
('assam', '{"product":{"productId":"assam","sku":"assam","name":"assam","category":"Teas"},"batches":[{"warehouseId":"main","batchId":"A-1","itemId":"assam","expiresAtMs":1805647017283,"counted":54,"time":{"earliestMs":1797871043615,"latestMs":1797871043662,"receivedAtMs":1797871043662,"warehouse":{"earliestMs":1797871043640,"latestMs":1797871043640},"clockWentBackAtMs":0},"scope":"whole","held":6,"committed":2,"damaged":2,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0},{"warehouseId":"main","batchId":"A-2","itemId":"assam","expiresAtMs":1832431017284,"counted":40,"time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":80,"sold":7,"announced":65,"nextExpiryMs":1805647017283}', 'Teas', '7', 'ASSAM
ASSAM
ASSAM', 'f', '1805647017283'),
('caddy', '{"product":{"productId":"caddy","sku":"caddy","name":"caddy","category":null},"batches":[{"warehouseId":"annex","batchId":null,"itemId":"caddy","expiresAtMs":null,"counted":30,"time":{"earliestMs":1797871031428,"latestMs":1797871031428,"receivedAtMs":1797871031696,"warehouse":null,"clockWentBackAtMs":0},"scope":"KjvN6rqJD0IQ3A29VvlIqH","held":0,"committed":8,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":8,"announced":22,"nextExpiryMs":null}', NULL, '8', 'CADDY
CADDY
CADDY', 'f', NULL),
('kettle', '{"product":{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"kettle","expiresAtMs":null,"counted":20,"time":{"earliestMs":1797871043615,"latestMs":1797871043662,"receivedAtMs":1797871043662,"warehouse":{"earliestMs":1797871043640,"latestMs":1797871043640},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":20,"nextExpiryMs":null}', 'Pots', '4', 'KETTLE
KETTLE
KETTLE', 'f', NULL),
('oolong', '{"product":{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"oolong","expiresAtMs":null,"counted":0,"time":{"earliestMs":1797871041571,"latestMs":1797871041576,"receivedAtMs":1797871041576,"warehouse":{"earliestMs":1797871041575,"latestMs":1797871041575},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":0,"nextExpiryMs":null}', NULL, '4', 'OOLONG
OOLONG
OOLONG', 't', NULL),
('rooibos', '{"product":{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"rooibos","expiresAtMs":null,"counted":20,"time":{"earliestMs":1797871028789,"latestMs":1797871028978,"receivedAtMs":1797871028978,"warehouse":{"earliestMs":1797871028865,"latestMs":1797871028865},"clockWentBackAtMs":0},"scope":"whole","held":3,"committed":4,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":8,"announced":13,"nextExpiryMs":null}', 'Teas', '8', 'ROOIBOS
ROOIBOS
ROOIBOS', 'f', NULL),
('sencha', '{"product":{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas"},"batches":[{"warehouseId":"main","batchId":null,"itemId":"sencha","expiresAtMs":null,"counted":0,"time":{"earliestMs":1797871041571,"latestMs":1797871041576,"receivedAtMs":1797871041576,"warehouse":{"earliestMs":1797871041575,"latestMs":1797871041575},"clockWentBackAtMs":0},"scope":"whole","held":0,"committed":0,"damaged":0,"quarantined":0,"reserved":0,"writtenOff":0,"noticed":0,"notices":0}],"stakePercentage":null,"sold":4,"announced":0,"nextExpiryMs":null}', NULL, '4', 'SENCHA
SENCHA
SENCHA', 't', NULL);
INSERT INTO read_model.warehouses OVERRIDING SYSTEM VALUE VALUES
('[]', '{"all":[{"warehouseId":"main","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":86400000,"countedAtMs":1797871046376,"stale":false},{"warehouseId":"annex","stakePercentage":100,"minShelfLifeMs":0,"maxSnapshotAgeMs":null,"countedAtMs":1797871031428,"stale":false}],"termsPosition":1,"reviewedPosition":1}', '1797957446376');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
